package org.mcfleet.xcap.internal;

import java.util.concurrent.ThreadFactory;

/** Makes a server's background threads, which never keep the process alive. */
public final class Daemons {
  private Daemons() {}

  public static ThreadFactory named(String name) {
    return work -> {
      Thread thread = new Thread(work, name);
      thread.setDaemon(true);
      return thread;
    };
  }
}
