package org.mcfleet.validator.grammar;

/** An element's part in a rule that spans several elements. */
public enum Rule implements Part {
  NONE,
  /** Must hold an instance ID or an IMEI range. In the legacy dialect it holds free text. */
  DEVICE_LIST,
  DEVICES,
  LOW_SERIAL,
  /** Must not be below the low serial number before it. */
  HIGH_SERIAL,
  /** Begins a list in which no group may stand twice. */
  GROUP_LIST,
  GROUP_ID,
  /** Says whether the device relays, and begins the list of relayed groups. */
  RELAY_SWITCH,
  RELAYED_GROUP_ID,
  /** Must have a child. */
  NOT_EMPTY,
  /** Has from {@link #FEWEST_CORNERS} to {@link #MOST_CORNERS} corners. */
  POLYGON,
  CORNER,
  /** Its two children take turns. */
  PAIRS,
  FIRST_OF_PAIR,
  SECOND_OF_PAIR,
  /** Should not be below the priority of imminent peril, nor that below the normal one. */
  EMERGENCY_PRIORITY,
  PERIL_PRIORITY,
  NORMAL_PRIORITY,
  /** A group's member, in the wrong namespace. */
  STRAY_MEMBER,
  /** Release 19 has no place for it. */
  WITHDRAWN;

  public static final int FEWEST_CORNERS = 3;
  public static final int MOST_CORNERS = 15;

  @Override
  public void addTo(Declaration declaration) {
    declaration.rule = this;
  }
}
