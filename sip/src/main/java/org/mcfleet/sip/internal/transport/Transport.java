package org.mcfleet.sip.internal.transport;

/** What carries a message, named as in a Via header. */
public enum Transport {
  UDP,
  TCP,
  TLS;

  public boolean isReliable() {
    return this != UDP;
  }

  public int defaultPort() {
    return this == TLS ? 5061 : 5060;
  }
}
