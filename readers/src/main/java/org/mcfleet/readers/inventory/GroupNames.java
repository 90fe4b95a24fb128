package org.mcfleet.readers.inventory;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Settings;
import org.mcfleet.readers.table.internal.Identities;

/** Finds the URI of a group. Once the settings list groups, there are no others. */
final class GroupNames {
  private static final String SIGNS = "+-\u2212\u2013";
  private static final Pattern TELEPHONE = Pattern.compile("\\+\\d[\\d().-]*(?:[@;].*)?");

  private final Addresses addresses;
  private final @Nullable Directory<String> byName;
  private final Directory<String> byUri;
  private final boolean hasTable;
  private final Memo<String> unlisted = new Memo<>();
  private final Memo<String> suggestions = new Memo<>();

  GroupNames(Settings settings) {
    addresses = new Addresses(settings.domain());
    Map<String, String> names = new LinkedHashMap<>();
    Map<String, String> uris = new LinkedHashMap<>();
    Map<String, Settings.Group> listed = settings.groups();
    if (listed != null) {
      listed.forEach((name, group) -> names.put(name, group.uri()));
      listed.values().forEach(group -> uris.put(group.uri(), group.uri()));
    }
    byName = listed == null ? null : new Directory<>(names);
    byUri = new Directory<>(uris);
    hasTable = listed != null && listed.values().stream().anyMatch(Settings.Group::isRow);
  }

  /** The URI of the listed group that has this name or URI, if there is one. */
  @Nullable String listed(String text) {
    if (byName == null) {
      return null;
    }
    String named = byName.find(text);
    String uri = named == null && Addresses.isQualified(text) ? addresses.uriOf(text) : null;
    return uri == null ? named : byUri.find(uri);
  }

  /** Whether the text is taken for a group's name only if the settings list it. */
  static boolean isSuspect(String text) {
    return Identities.faultOf(text) != null || isSigned(text);
  }

  @Nullable String uriOf(String text, String field, RowFindings findings) {
    String uri = byName == null ? unlisted.get(text) : listed(text);
    if (uri != null) {
      return uri;
    }
    boolean suspect = isSuspect(text);
    if (suspect && !doubt(text, field, findings)) {
      return null;
    }
    uri = byName == null ? addresses.uriOf(text) : null;
    if (uri != null) {
      if (!suspect) {
        unlisted.put(text, uri);
      }
      return uri;
    }
    refuse(text, field, findings);
    return null;
  }

  private void refuse(String text, String field, RowFindings findings) {
    if (byName == null) {
      findings.error(
          InventoryProblem.GROUP_SYNTAX,
          field,
          Problem.quote(text)
              + " cannot be made a URI of at most "
              + Addresses.LONGEST
              + " characters.",
          "Write a name without spaces or a whole URI, or list the name under groups in the settings.");
    } else {
      findings.error(
          InventoryProblem.GROUP_UNKNOWN,
          field,
          "The group "
              + Problem.quote(text)
              + " is not listed in the "
              + (hasTable ? "groups table or the " : "")
              + "settings.",
          suggestion(byName, text));
    }
  }

  private boolean doubt(String text, String field, RowFindings findings) {
    Identities.Fault fault = Identities.faultOf(text);
    return findings.doubt(
        InventoryProblem.GROUP_SYNTAX,
        field,
        Problem.quote(text)
            + (fault != null
                ? fault.message()
                : " begins with a sign, but a sign neither adds a group nor removes one."),
        fault != null
            ? fault.remedy(byName == null ? addresses.uriOf(text) : null)
            : "To add a group or remove one, name it without a sign in add-groups or remove-groups, under overlays in the settings. Or list all of the device's groups, or give it a profile that has them all.");
  }

  static boolean isSigned(String text) {
    return !text.isEmpty()
        && SIGNS.indexOf(text.charAt(0)) >= 0
        && !TELEPHONE.matcher(text).matches();
  }

  // One wrong name is often in every row, and a suggestion compares it with every listed one.
  private String suggestion(Directory<String> names, String text) {
    String suggestion = suggestions.get(text);
    if (suggestion == null) {
      suggestion =
          hasTable
              ? names
                  .nearest(text)
                  .orElse("Correct it, or add it to the table. If it is there, mend its row.")
              : names.suggestion(text);
      suggestions.put(text, suggestion);
    }
    return suggestion;
  }
}
