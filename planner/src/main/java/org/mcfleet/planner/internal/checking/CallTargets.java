package org.mcfleet.planner.internal.checking;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentSettings;
import org.mcfleet.model.Position;
import org.mcfleet.model.Role;
import org.mcfleet.model.Subject;
import org.mcfleet.model.XmlElement;
import org.mcfleet.planner.Intent;
import org.mcfleet.planner.PlanProblem;
import org.mcfleet.planner.internal.staging.InputRecord;
import org.mcfleet.readers.inventory.InventorySettings;
import org.mcfleet.store.Entry;

/** Checks that the groups which the settings send calls for help to exist. */
final class CallTargets {
  /** The elements of a profile that hold such a group. */
  private static final Set<String> FOR_HELP =
      Set.of(
          "MCPTTGroupInitiation",
          "MCVideoGroupInitiation",
          "MCDataGroupInitiation",
          "EmergencyAlert",
          "GroupEmergencyAlert");

  /** An {@code entry-info} that makes an entry's URI a user's. */
  private static final Set<String> TO_A_USER = Set.of("UsePreConfigured", "LocallyDetermined");

  private final Intent intent;
  private final RunProblems problems;

  /** The setting that names each group which has not been met yet, by the group's URI. */
  private final Map<String, String> unknown = new TreeMap<>();

  CallTargets(Intent intent, RunProblems problems) {
    this.intent = intent;
    this.problems = problems;
    intent
        .settings()
        .documents()
        .templates()
        .forEach(
            (kind, root) -> {
              if (kind.scope() == DocumentKind.Scope.USER && intent.generates(kind)) {
                collect(root, kind.toString(), false);
              }
            });
    for (Role role : intent.settings().documents().roles().values()) {
      role.templates()
          .forEach((kind, root) -> collect(root, "roles." + role.name() + "." + kind, false));
    }
    if (!unknown.isEmpty()) {
      unknown.keySet().removeAll(InventorySettings.groupsIn(intent.settings()));
    }
  }

  /** Takes the decision about a group, or about devices, which have groups. */
  void see(Decision decision) {
    Entry entry = unknown.isEmpty() ? null : decision.entry();
    if (entry != null) {
      entry.groupList().forEach(unknown::remove);
      if (entry.subject() instanceof Subject.Group group) {
        unknown.remove(group.uri());
      } else if (entry.subject() instanceof Subject.Row row) {
        unknown.remove(row.uri());
      }
    }
  }

  /** Takes a user's groups. */
  void see(List<String> groups) {
    if (!unknown.isEmpty()) {
      groups.forEach(unknown::remove);
    }
  }

  void finish() {
    unknown.forEach(
        (uri, setting) -> {
          String message =
              "The settings send calls for help to "
                  + uri
                  + ", and no such group is in the settings or will be in the store.";
          String remedy =
              "Check its spelling. If it is right, give it to a device, or list it under groups.";
          if (intent.generates(new Subject.Group(uri).kind())
              && uri.toLowerCase(Locale.ROOT)
                  .endsWith("@" + intent.settings().domain().name().toLowerCase(Locale.ROOT))) {
            problems.refuse(
                PlanProblem.EMERGENCY_GROUP_UNKNOWN.error(message, remedy).inField(setting));
          } else {
            problems.warn(
                InputRecord.RUN,
                PlanProblem.EMERGENCY_GROUP_UNKNOWN
                    .warning(Position.NOWHERE, message, remedy)
                    .inField(setting));
          }
        });
  }

  private void collect(XmlElement element, String setting, boolean isForHelp) {
    String uri = element.text().strip();
    if (isForHelp && element.is("uri-entry") && !DocumentSettings.isPlaceholder(uri)) {
      unknown.putIfAbsent(uri, setting);
    } else if (element.attribute("entry-info").filter(TO_A_USER::contains).isEmpty()) {
      for (XmlElement child : element.children()) {
        collect(child, setting + "." + child.name(), isForHelp || FOR_HELP.contains(child.name()));
      }
    }
  }
}
