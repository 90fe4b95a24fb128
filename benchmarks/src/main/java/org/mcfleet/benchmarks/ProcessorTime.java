package org.mcfleet.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Seconds of processor time, user and system together, from Linux's {@code /proc/PID/stat}. */
final class ProcessorTime {
  private static final double TICKS_A_SECOND = 100;

  // The numbers of fields in proc(5). Each user time is followed by its system time.
  private static final int STATE = 3;
  private static final int OWN = 14;
  private static final int ENDED_CHILDREN = 16;

  private ProcessorTime() {}

  /** Of all the processes that this one has started and seen end. */
  static double ofEndedChildren() throws IOException {
    return read(ProcessHandle.current(), ENDED_CHILDREN);
  }

  /** Of a server and its children, running or ended. */
  static double ofServer(ProcessHandle server) throws IOException {
    while (true) {
      double ended = read(server, ENDED_CHILDREN);
      double total = ended + read(server, OWN);
      for (ProcessHandle child : server.children().toList()) {
        try {
          total += read(child, OWN);
        } catch (IOException e) {
          if (child.isAlive()) {
            throw e;
          }
        }
      }
      // A child that ended meanwhile may have been missed.
      if (read(server, ENDED_CHILDREN) == ended) {
        return total;
      }
    }
  }

  private static double read(ProcessHandle process, int field) throws IOException {
    String stat = Files.readString(Path.of("/proc/" + process.pid() + "/stat"));
    String[] fields = stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1);
    return (Long.parseLong(fields[field - STATE]) + Long.parseLong(fields[field - STATE + 1]))
        / TICKS_A_SECOND;
  }
}
