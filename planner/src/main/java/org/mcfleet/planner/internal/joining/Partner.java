package org.mcfleet.planner.internal.joining;

import java.util.List;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.planner.Verdict;
import org.mcfleet.planner.internal.staging.Verdicts;
import org.mcfleet.planner.sort.Packer;
import org.mcfleet.planner.sort.Unpacker;
import org.mcfleet.readers.table.Header;

/**
 * A row of a joined table.
 *
 * @param ordinal its number in that table, from 0
 * @param cells one for each of the header's names
 * @param inDoubt whether a fault of the row leaves its key in doubt
 */
record Partner(
    int ordinal,
    Headed header,
    long line,
    List<String> cells,
    boolean unterminated,
    boolean inDoubt,
    List<Problem> problems) {

  /** One of the table's headers, its number among them, and the key's place in it. */
  record Headed(int number, Header header, int keyPlace) {}

  /** As bytes that sort by the key, and then in the table's order. */
  byte[] pack(String key) {
    Packer out = new Packer(128).key(key).ordinal(ordinal).number(header.number()).number(line);
    out.texts(cells).flag(unterminated).flag(inDoubt).flag(!problems.isEmpty());
    if (!problems.isEmpty()) {
      out.bytes(Verdicts.pack(verdict()));
    }
    return out.toBytes();
  }

  static Partner unpack(byte[] packed, List<Headed> headers) {
    Unpacker in = new Unpacker(packed);
    in.key();
    return new Partner(
        in.ordinal(),
        headers.get(in.integer()),
        in.number(),
        in.texts(),
        in.flag(),
        in.flag(),
        in.flag() ? Verdicts.unpack(in.bytes()).problems() : List.of());
  }

  Verdict verdict() {
    return new Verdict(ordinal, false, problems, List.of());
  }

  Position position() {
    return new Position(header.header().position().file(), line);
  }

  String key() {
    return cells.get(header.keyPlace());
  }

  /** Whether it has a value for this column of the inventory, other than as its key. */
  boolean fills(String column) {
    int place = header.header().placeOf(column);
    return place >= 0 && place != header.keyPlace() && !cells.get(place).isEmpty();
  }
}
