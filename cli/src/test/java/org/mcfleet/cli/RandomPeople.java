package org.mcfleet.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** The users and groups tables of {@link RandomFleet}'s fleets, at random. */
final class RandomPeople {
  static final String SETTINGS =
      """
      roles:
        chief:
          groups: [d]
          emergency_group: d
          contacts: [desk]
          member: {user-priority: 200}
          user-profile: {ruleset: {rule: {actions: {allow-regroup: true}}}}
        member: {}
      contacts: {desk: []}
      """;

  /** Each fleet has this many users who may hold devices, and two who come and go. */
  private static final int HOLDERS = 4;

  private final Random random;

  RandomPeople(Random random) {
    this.random = random;
  }

  String holder(String fleet) {
    return fleet + random.nextInt(HOLDERS);
  }

  String users(String fleet) {
    List<String> users = new ArrayList<>();
    for (int i = 0; i < HOLDERS + 2; i++) {
      if (i < HOLDERS || random.nextBoolean()) {
        users.add(fleet + i);
      }
    }
    StringBuilder rows =
        new StringBuilder("user,name,role,groups,emergency_group,contacts,enabled\n");
    for (String user : users) {
      String groups = pick("", "a", "e|b");
      rows.append(
          String.join(
              ",",
              user,
              pick("", "Ann", "O'Neil & Co"),
              pick("", "chief", "member"),
              groups,
              groups.equals("a") ? pick("", "a") : "",
              pick(
                  "",
                  users.get(random.nextInt(users.size())),
                  users.get(users.size() - 1) + "|desk"),
              pick("", "yes", "no")));
      rows.append('\n');
    }
    return rows.toString();
  }

  /** The groups that anyone may name, and sometimes one more. */
  String groups() {
    StringBuilder rows = new StringBuilder("group,name,shared_with,on-network-group-priority\n");
    for (String group : List.of("a", "b", "c", "d", "e", "canary", "event", "spare")) {
      if (!group.equals("spare") || random.nextBoolean()) {
        rows.append(
            String.join(
                ",",
                group,
                pick("", "North", "South"),
                pick("", "police|default"),
                pick("", "1", "9")));
        rows.append('\n');
      }
    }
    return rows.toString();
  }

  private String pick(String... items) {
    return items[random.nextInt(items.length)];
  }
}
