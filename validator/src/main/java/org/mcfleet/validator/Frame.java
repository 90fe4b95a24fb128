package org.mcfleet.validator;

/** An element that is open. Frames are reused from one element and one document to the next. */
final class Frame {
  Table table = Table.SKIP;
  String name = "";
  int line;

  /** The bits of the children met so far. */
  long seen;

  /** The rank of the last child. */
  int rank;

  /** The index of the child that is likely to come next. */
  int next;

  /** Whether its text has been reported, or is beyond judging. */
  boolean spoilt;

  void open(Table newTable, String newName, int newLine) {
    table = newTable;
    name = newName;
    line = newLine;
    seen = 0;
    rank = 0;
    next = 0;
    spoilt = false;
  }

  /** The element as it stands, to keep. */
  Frame copy() {
    Frame copy = new Frame();
    copy.open(table, name, line);
    copy.seen = seen;
    copy.spoilt = spoilt;
    return copy;
  }
}
