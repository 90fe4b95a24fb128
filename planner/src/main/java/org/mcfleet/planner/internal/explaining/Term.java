package org.mcfleet.planner.internal.explaining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What an operator calls a part of a document: by the column that fills it where there is one, and
 * otherwise by its key in the settings, with as much around it as tells it from others.
 *
 * @param isOurs whether it is one of the few words that are listed here
 * @param isList whether a document may have several, so that one does not replace another
 */
record Term(String text, boolean isOurs, boolean isList) {
  static final String GROUP = "group";
  static final String MEMBER = "member";

  /** Names that are all there is to say, whatever stands around them. */
  private static final Map<String, String> WORDS =
      words(
          "user: @XUI-URI",
          "name: alias-entry UserAlias",
          "devices: mcptt-UE-id mcvideo-UE-id",
          "n10: Max-Simul-Call-N10 Max-Simul-Call-Nc10",
          "n4: Max-Simul-Call-N4 Max-Simul-Call-Nc4",
          "n5: Max-Simul-Trans-N5 Max-Simul-Trans-Nc5",
          "ipv6: IPv6Preferred",
          "relay: Relay-Service",
          "group: MCPTT-Group-Priority MCVIDEO-Group-Priority MCPTTGroupInfo MCVideoGroupInfo MCDataGroupInfo",
          "priority: group-priority-hierarchy",
          "relayed group: Relayed-MCPTT-Group Relayed-MCVIDEO-Group",
          "relay service code: Relay-Service-Code",
          "implicit affiliation: ImplicitAffiliations",
          "contact: PrivateCallList One-to-One-Communication",
          "functional alias: FunctionalAliasList",
          "emergency group: MCPTTGroupInitiation MCVideoGroupInitiation MCDataGroupInitiation",
          "imminent peril group: ImminentPerilCall",
          "emergency contact: MCPTTPrivateRecipient MCVideoPrivateRecipient MCDataPrivateRecipient",
          "emergency alert target: EmergencyAlert GroupEmergencyAlert",
          "private emergency alert target: PrivateEmergencyAlert One-To-One-EmergencyAlert",
          "default user profile: Default-user-profile",
          "home network: HPLMN",
          "visited network: VPLMN",
          "member: list");

  private static final Set<String> LISTS =
      Set.of(GROUP, "relayed group", "implicit affiliation", "contact", "functional alias", MEMBER);

  /** Names that keep what stands around them. */
  private static final Map<String, String> PARTS =
      words(
          "name: display-name",
          "priority: user-priority",
          "mode: @entry-info",
          "timer: Timers",
          "counter: Counters",
          "off-network: OffNetwork");

  /** Names that only hold others. */
  private static final Set<String> HOLDERS =
      Set.of(
          ("Common common OnNetwork list-service service-configuration-params anyExt ruleset actions entry uri-entry"
                  + " App-Server-Info fc-timers-counters MCPTT-group-call MCVideo-group-call MCData-group-call"
                  + " MCVideo-Group-ID MCData-Group-ID MCData-ID PrivateCallURI PrivateCallOnNetwork"
                  + " One-to-One-CommunicationListEntry supported-services")
              .split(" ", -1));

  private static final int MOST_REMEMBERED = 1 << 12;
  private static final Map<String, Term> KNOWN = new ConcurrentHashMap<>();

  /** The term for a path of an {@link ElementDifference}. */
  static Term of(String path) {
    Term known = KNOWN.get(path);
    if (known == null) {
      known = read(path);
      if (KNOWN.size() < MOST_REMEMBERED) {
        KNOWN.put(path, known);
      }
    }
    return known;
  }

  private static Term read(String path) {
    List<String> words = new ArrayList<>();
    String[] names = path.split("/", -1);
    String word = null;
    for (int i = 0; i < names.length; i++) {
      int bracket = names[i].indexOf('[');
      String name = bracket < 0 ? names[i] : names[i].substring(0, bracket);
      String number = bracket < 0 ? "" : " " + names[i].substring(bracket + 1).replace("]", "");
      boolean holds = HOLDERS.contains(name) || (name.equals("rule") && i < names.length - 1);
      if (WORDS.containsKey(name) && !"imminent peril group".equals(word)) {
        word = WORDS.get(name);
        words.removeIf(earlier -> !earlier.equals("off-network"));
        words.add(word + number);
      } else if (!holds && !WORDS.containsKey(name)) {
        words.add(PARTS.getOrDefault(name, name.replace("@", "")) + number);
      }
    }
    String last = names[names.length - 1];
    String text = words.isEmpty() ? (last.isEmpty() ? "text" : last) : String.join(" ", words);
    boolean isOurs = text.equals(word) || text.equals("name");
    return new Term(
        text,
        isOurs,
        word == null ? last.equals("entry") : LISTS.contains(word) && text.endsWith(word));
  }

  /** From lines of a word, a colon, and the names that it stands for. */
  private static Map<String, String> words(String... lines) {
    Map<String, String> words = new HashMap<>();
    for (String line : lines) {
      int colon = line.indexOf(':');
      for (String name : line.substring(colon + 2).split(" ", -1)) {
        words.put(name, line.substring(0, colon));
      }
    }
    return Map.copyOf(words);
  }
}
