package org.mcfleet.planner.internal.staging;

import org.mcfleet.model.Position;
import org.mcfleet.planner.sort.Packer;
import org.mcfleet.planner.sort.Unpacker;

/**
 * The input record that something came from.
 *
 * @param ordinal its number among all of the run's records, from 0
 */
public record InputRecord(int ordinal, Position position) {
  /**
   * What comes from the settings, or from the fleet as a whole, and so cannot be rejected alone.
   */
  public static final InputRecord RUN = new InputRecord(Integer.MAX_VALUE, Position.NOWHERE);

  public static InputRecord unpack(Unpacker in) {
    return new InputRecord(in.ordinal(), in.position());
  }

  public Packer pack(Packer out) {
    return out.ordinal(ordinal).position(position);
  }

  public boolean isRecord() {
    return ordinal != RUN.ordinal;
  }

  /** How a message about another record names this one. */
  public String seenFrom(InputRecord other) {
    if (!isRecord()) {
      return "the settings";
    }
    boolean sameFile = position.file().equals(other.position.file());
    return sameFile && position.line() > 0 ? "line " + position.line() : position.toString();
  }
}
