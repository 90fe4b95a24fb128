package org.mcfleet.sip.internal.transport;

/** Takes each message as it arrives, on the thread that reads its socket. It throws nothing. */
interface Receiver {
  void receive(Frame frame, Flow from);
}
