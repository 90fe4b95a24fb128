package org.mcfleet.writers.dialect;

import java.util.Locale;

/**
 * One thing that a migration did to a document.
 *
 * @param line the line in the source
 * @param field the element or attribute concerned
 * @param before empty for a fill
 * @param after empty for a removal
 */
public record Change(Change.Rule rule, long line, String field, String before, String after) {
  /** Why. */
  public enum Rule {
    RENAME,
    REORDER,
    DEVICE_ID,
    DEVICE_FROM_NAME,
    RELAYED_GROUPS,
    DUMMY_RELAYED_GROUP,
    REPEATED_BLOCK,
    MERGED_EXTENSIONS,
    SERVICE_ROOT,
    REQUEST_TYPE,
    LEADING_ZEROS,
    BOOLEAN,
    PLMN_DASH,
    DIRECTORY_OWNER,
    SET,
    FILL_FROM_SETTINGS,
    FILL_DEFAULT,
    GROUP_SERVERS,
    MEMBER_NAMESPACE;

    private final String label = name().toLowerCase(Locale.ROOT).replace('_', '-');

    @Override
    public String toString() {
      return label;
    }
  }
}
