package org.mcfleet.validator;

import static org.mcfleet.validator.DocumentProblem.DEVICE_LIST_EMPTY;
import static org.mcfleet.validator.DocumentProblem.DOMAIN_UNKNOWN;
import static org.mcfleet.validator.DocumentProblem.GROUP_LISTED_TWICE;
import static org.mcfleet.validator.DocumentProblem.LEGACY_DIALECT;
import static org.mcfleet.validator.DocumentProblem.RELAY_SERVICE_OFF;
import static org.mcfleet.validator.DocumentProblem.SERIAL_RANGE_REVERSED;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Imei;
import org.mcfleet.model.Problem;
import org.mcfleet.validator.grammar.Phrase;
import org.mcfleet.validator.grammar.Rule;
import org.mcfleet.validator.grammar.Text;
import org.mcfleet.validator.grammar.ValueProblem;
import org.mcfleet.validator.grammar.ValueType;
import org.mcfleet.validator.internal.StockRemedy;

/** The standard's rules that need more than one value to decide. See {@link Rule}. */
final class CrossValueChecks {
  private static final int UNKNOWN = -1;

  private final Findings findings;
  private final TextSet groups = new TextSet();
  private final TextSet ruleIds = new TextSet();
  private final ChildCounts counts;

  /** Those of normal, imminent-peril and emergency calls. */
  private final int[] priorities = new int[3];

  private @Nullable String domain;
  private boolean hasDevices;
  private int lowSerial = UNKNOWN;
  private boolean relayIsOff;

  CrossValueChecks(Findings findings) {
    this.findings = findings;
    this.counts = new ChildCounts(findings);
  }

  /** Begins a document, which must be of this domain if one is given. */
  void reset(@Nullable String knownDomain) {
    domain = knownDomain;
    ruleIds.clear();
    counts.reset();
    Arrays.fill(priorities, UNKNOWN);
    lowSerial = UNKNOWN;
  }

  void start(Rule rule) {
    switch (rule) {
      case DEVICE_LIST -> hasDevices = false;
      case DEVICES -> hasDevices = true;
      case LOW_SERIAL -> lowSerial = UNKNOWN;
      case GROUP_LIST -> {
        groups.clear();
        relayIsOff = false;
      }
      case POLYGON, PAIRS -> counts.open();
      default -> {}
    }
  }

  /** Sees the end of an element. */
  void end(Frame frame) {
    switch (frame.table.rule) {
      case DEVICE_LIST -> checkHasDevices(frame);
      case NOT_EMPTY, POLYGON, CORNER, PAIRS, FIRST_OF_PAIR, SECOND_OF_PAIR -> counts.end(frame);
      case STRAY_MEMBER ->
          findings.add(
              DocumentProblem.MEMBER_NAMESPACE
                  .warning(
                      findings.at(frame.line),
                      "It is in the namespace of resource lists, where a group's member is in the group's own.",
                      "Remove its prefix, as 'mcfleet migrate' does.")
                  .inField(frame.name));
      case WITHDRAWN ->
          findings.error(
              DocumentProblem.ELEMENT_WITHDRAWN,
              frame.line,
              frame.name,
              "Release 19 has no place for it.",
              "Remove it, or stay with Release 13.");
      default -> {}
    }
  }

  private void checkHasDevices(Frame frame) {
    if (!hasDevices && !frame.spoilt) {
      findings.error(
          DEVICE_LIST_EMPTY,
          frame.line,
          frame.name,
          "It names no device.",
          "Give it an Instance-ID-URN or an IMEI-range. Without "
              + frame.name
              + ", the document would apply to every device.");
    }
  }

  /** Sees a value that its type has accepted. */
  void value(Frame frame, Text text) {
    switch (frame.table.rule) {
      case LOW_SERIAL -> lowSerial = Integer.parseInt(text, 0, text.length(), 10);
      case HIGH_SERIAL -> checkRange(frame, text);
      case RELAY_SWITCH -> relayIsOff = text.is("false");
      case GROUP_ID -> checkUnique(frame, text);
      case NORMAL_PRIORITY -> checkPriority(frame, text, 0);
      case PERIL_PRIORITY -> checkPriority(frame, text, 1);
      case EMERGENCY_PRIORITY -> checkPriority(frame, text, 2);
      case RELAYED_GROUP_ID -> {
        checkUnique(frame, text);
        checkRelayIsOn(frame, text);
      }
      default -> {}
    }
  }

  /** Sees the problem with a value that its type has refused, and gives the one to report. */
  Problem refused(Frame frame, Problem problem) {
    if (frame.table.rule != Rule.RELAYED_GROUP_ID || !relayIsOff) {
      return problem;
    }
    String message =
        problem.message() + " The legacy dialect has such a dummy where Relay-Service is false.";
    return LEGACY_DIALECT
        .error(problem.position(), message, ValueType.MIGRATE)
        .inField(problem.field())
        .withPhrase(problem.phrase());
  }

  void domain(Text text, int line) {
    if (domain != null && !text.is(domain) && !domain.equalsIgnoreCase(text.toString())) {
      String message = "It is " + Problem.quote(text) + ", but the domain is " + domain + ".";
      findings.add(
          DOMAIN_UNKNOWN
              .error(findings.at(line), message, "Correct it, or leave this document out.")
              .inField("domain")
              .withPhrase(Phrase.UNKNOWN_DOMAIN.text()));
    }
  }

  void ruleId(Text id, int line) {
    if (ruleIds.add(id, line) > 0) {
      findings.error(
          ValueProblem.RULE_ID_INVALID,
          line,
          "id",
          "Another rule has the ID " + Problem.quote(id) + ".",
          "Give each rule its own.");
    }
  }

  private void checkPriority(Frame frame, Text text, int urgency) {
    priorities[urgency] = Integer.parseInt(text, 0, text.length(), 10);
    if (priorities[0] == UNKNOWN || priorities[1] == UNKNOWN || priorities[2] == UNKNOWN) {
      return;
    }
    if (priorities[2] < priorities[1] || priorities[1] < priorities[0]) {
      String message =
          "Emergency calls have the priority %s, imminent-peril calls %s and normal calls %s."
              .formatted(priorities[2], priorities[1], priorities[0]);
      findings.add(
          DocumentProblem.RESOURCE_PRIORITY_ORDER
              .warning(
                  findings.at(frame.line),
                  message,
                  "Give the more urgent call no lower a priority: 15 is the highest.")
              .inField(frame.name));
    }
    Arrays.fill(priorities, UNKNOWN);
  }

  private void checkRange(Frame frame, Text high) {
    if (Integer.parseInt(high, 0, high.length(), 10) < lowSerial) {
      String message =
          "It is " + high + ", which is below Low-SNR, " + Imei.serialText(lowSerial) + ".";
      findings.add(
          SERIAL_RANGE_REVERSED
              .error(findings.at(frame.line), message, "Swap the two, or correct one.")
              .inField(frame.name)
              .withPhrase(Phrase.SERIAL_RANGE.about(frame.name, high)));
    }
    lowSerial = UNKNOWN;
  }

  private void checkUnique(Frame frame, Text group) {
    int first = groups.add(group, frame.line);
    if (first > 0) {
      String message =
          Problem.quote(group)
              + " is already in this list, on line "
              + findings.at(first).line()
              + ".";
      findings.add(
          GROUP_LISTED_TWICE
              .error(findings.at(frame.line), message, "Keep one of the two.")
              .inField(frame.name)
              .withPhrase(Phrase.SEMANTIC_ERROR.text()));
    }
  }

  private void checkRelayIsOn(Frame frame, Text group) {
    if (relayIsOff) {
      relayIsOff = false; // One warning is enough for the list.
      String message = Problem.quote(group) + " is listed as relayed, but Relay-Service is false.";
      String remedy =
          group.is("sip:none@invalid")
              ? StockRemedy.REMOVE_DUMMY.text()
              : "Turn relaying on, or remove the relayed groups.";
      findings.add(
          RELAY_SERVICE_OFF.warning(findings.at(frame.line), message, remedy).inField(frame.name));
    }
  }
}
