package org.mcfleet.model.internal;

import java.util.List;
import org.mcfleet.model.RowCells;
import org.mcfleet.model.Subject;

/**
 * A good row of the users or the groups table, in the form that the store keeps.
 *
 * @param groups the URIs of a user's own groups
 * @param cutColumn the last column, if the row ends its file with no line end; otherwise empty
 */
public record KeptRow(Subject.Row subject, List<String> groups, RowCells cells, String cutColumn) {
  /**
   * The columns whose loss would widen rights. Their cells are kept even when they are empty, which
   * shows that the table had them.
   */
  public static final List<String> GUARDED =
      List.of(UserRow.ROLE, UserRow.ENABLED, UserRow.SERVICES, GroupRow.SHARED_WITH);
}
