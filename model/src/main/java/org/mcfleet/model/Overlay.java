package org.mcfleet.model;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A change that lies over some of an inventory's rows, as the settings give it.
 *
 * @param where the conditions that a row must all meet
 * @param set inventory cells by column name, as typed
 * @param percent the share of those rows that it picks, from 0 to 100
 * @param from its first moment, if it has one
 * @param until the first moment after it, if it has an end
 * @param blocks whether it cuts the rows' devices off
 */
public record Overlay(
    String name,
    Position position,
    List<Condition> where,
    Map<String, Settings.Value> set,
    Settings.@Nullable Value removeGroups,
    Settings.@Nullable Value addGroups,
    double percent,
    @Nullable OffsetDateTime from,
    @Nullable OffsetDateTime until,
    boolean blocks) {
  private static final long LOTS = 100_000_000;

  /** A column, as typed, must hold one of some values. */
  public record Condition(String column, List<String> values, Position position) {}

  /** Reads a time such as {@code 2027-04-01T06:00+01:00}. One with no offset has no one meaning. */
  public static Optional<OffsetDateTime> timeOf(String text) {
    try {
      return Optional.of(OffsetDateTime.parse(text.replaceFirst("(?<=\\d) (?=\\d)", "T")));
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }

  public boolean isTimed() {
    return from != null || until != null;
  }

  public boolean hasBegun(Instant time) {
    return from == null || !time.isBefore(from.toInstant());
  }

  public boolean hasEnded(Instant time) {
    return until != null && !time.isBefore(until.toInstant());
  }

  public boolean isInForce(Instant time) {
    return hasBegun(time) && !hasEnded(time);
  }

  /**
   * Whether these devices are in its share. Their lot depends on nothing but them and its name, so
   * a larger share only adds devices. Changing the hash would move every canary.
   */
  public boolean picks(Devices devices) {
    return percent >= 100
        || Long.remainderUnsigned(Fingerprint.of(name, devices.documentName()).high(), LOTS)
            < Math.round(percent * LOTS / 100);
  }
}
