package org.mcfleet.validator.grammar;

import static org.mcfleet.validator.grammar.Outline.ANY_EXT;
import static org.mcfleet.validator.grammar.Outline.FOREIGN;
import static org.mcfleet.validator.grammar.Outline.all;
import static org.mcfleet.validator.grammar.Outline.element;
import static org.mcfleet.validator.grammar.Outline.many;
import static org.mcfleet.validator.grammar.Outline.optional;
import static org.mcfleet.validator.grammar.Outline.section;
import static org.mcfleet.validator.grammar.Outline.value;
import static org.mcfleet.validator.grammar.Trait.ANY_ATTRIBUTE;
import static org.mcfleet.validator.grammar.Types.NON_NEGATIVE;
import static org.mcfleet.validator.grammar.Types.UNSIGNED_BYTE;
import static org.mcfleet.validator.grammar.Types.integer;

/** The shapes on the map (TS 23.032) by which profiles and groups say where something applies. */
final class Areas {
  private static final ValueType COORDINATE = integer(0, 16_777_215);

  static final Element POLYGON =
      section("PolygonArea", Rule.POLYGON, many(point("Corner", Rule.CORNER)));

  static final Element ARC =
      element(
          "EllipsoidArcArea",
          ANY_ATTRIBUTE,
          point("Center"),
          value("Radius", NON_NEGATIVE),
          value("OffsetAngle", UNSIGNED_BYTE),
          value("IncludedAngle", UNSIGNED_BYTE),
          many(FOREIGN),
          optional(ANY_EXT));

  private Areas() {}

  private static Element point(String name, Part... parts) {
    return section(name, all(parts), value("Longitude", COORDINATE), value("Latitude", COORDINATE));
  }
}
