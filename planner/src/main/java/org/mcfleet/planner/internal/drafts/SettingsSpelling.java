package org.mcfleet.planner.internal.drafts;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Role;
import org.mcfleet.model.Settings;
import org.mcfleet.model.Uris;
import org.mcfleet.planner.Intent;
import org.mcfleet.readers.inventory.AddressText;
import org.mcfleet.readers.settings.SettingsFile;

/**
 * The URIs in a fleet's settings. They are respelt in the text, which is then read again, so no key
 * needs a rule of its own. The store keeps the text as it was typed.
 */
public final class SettingsSpelling {
  private static final Pattern ADDRESS =
      Pattern.compile(
          "(?<![^\\s,;|=\\[{\"'])(?:\\p{Alpha}++:)?[^\\s,;|=\\[\\]{}\"':@][^\\s,;|=\\[\\]{}\":@]{0,255}+@[\\w.-]++(?::\\d++)?");
  private static final Pattern COMMENT = Pattern.compile("(?<!\\S)#.*");

  private SettingsSpelling() {}

  /** The run, had its settings spelt these URIs in lower case. */
  static Intent intent(Intent intent, Set<String> uris) {
    Settings settings = intent.settings();
    Domain domain = settings.domain();
    if (settings.text().isEmpty()) {
      Domain lowered = new Domain(domain.name(), Uris.folded(domain.admin()));
      return uris.contains(domain.admin())
          ? intent.with(Settings.of(lowered, settings.release()))
          : intent;
    }
    String text = respelt(settings.text(), domain, uris);
    return text.equals(settings.text())
        ? intent
        : intent.with(SettingsFile.parseKept("the settings", text, settings.release()));
  }

  /** Each URI that the settings spell out, or that a name in them stands for. */
  public static List<String> urisIn(Settings settings) {
    List<String> uris = new ArrayList<>(List.of(settings.domain().admin()));
    if (settings.groups() != null) {
      settings.groups().values().forEach(group -> uris.add(group.uri()));
    }
    Stream.concat(
            settings.documents().contacts().values().stream(),
            settings.documents().roles().values().stream().map(Role::contacts))
        .flatMap(List::stream)
        .map(Settings.Value::text)
        .filter(Uris::isAbsolute)
        .forEach(uris::add);
    if (settings.text().indexOf('@') >= 0) {
      ADDRESS
          .matcher(COMMENT.matcher(settings.text()).replaceAll(""))
          .results()
          .forEach(found -> uris.add(uriOf(found.group(), settings.domain())));
    }
    return uris;
  }

  /**
   * The groups that roles name and nothing lists, which only the check makes into URIs.
   *
   * @param rows the short names of the groups that have a row
   */
  public static List<String> unlistedGroupsIn(Settings settings, Set<String> rows) {
    return settings.groups() != null
        ? List.of()
        : settings.documents().roles().values().stream()
            .flatMap(
                role ->
                    Stream.concat(role.groups().stream(), Stream.ofNullable(role.emergencyGroup())))
            .map(Settings.Value::text)
            .filter(name -> !rows.contains(name))
            .map(name -> uriOf(name, settings.domain()))
            .toList();
  }

  static String respelt(String text, Domain domain, Set<String> uris) {
    return uris.isEmpty()
        ? text
        : ADDRESS
            .matcher(text)
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        uris.contains(uriOf(found.group(), domain))
                            ? folded(found)
                            : found.group()));
  }

  private static String uriOf(String typed, Domain domain) {
    return Uris.isAbsolute(typed) ? typed : AddressText.uriOf(typed, domain).orElse(typed);
  }

  private static String folded(MatchResult typed) {
    String scheme = Uris.isAbsolute(typed.group()) ? "" : "sip:";
    return Uris.folded(scheme + typed.group()).substring(scheme.length());
  }
}
