package org.mcfleet.planner.internal.checking;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Position;
import org.mcfleet.model.Subject;
import org.mcfleet.model.internal.GroupRow;
import org.mcfleet.model.internal.ProfileDetails;
import org.mcfleet.model.internal.ProfileDetails.Contact;
import org.mcfleet.model.internal.ServiceNames;
import org.mcfleet.model.internal.UserRow;
import org.mcfleet.planner.PlanProblem;
import org.mcfleet.planner.internal.drafts.Draft;
import org.mcfleet.planner.internal.drafts.Drafts;
import org.mcfleet.planner.internal.staging.InputRecord;
import org.mcfleet.planner.internal.staging.Proposal;
import org.mcfleet.planner.sort.Pipeline;
import org.mcfleet.planner.sort.Sorter;
import org.mcfleet.store.Entry;
import org.mcfleet.store.SubjectKey;

/**
 * Gathers each user's groups and each group's users, from devices and from users' rows, in an order
 * that the input's cannot change.
 */
final class Memberships {
  private static final int BYTES_A_NAME = 200;

  private final FleetCheck check;
  private final boolean writesProfiles;
  private final boolean writesGroups;
  private final Sorter devicesByUser;
  private final GroupMembers members;
  private final Contacts contacts;

  Memberships(FleetCheck check) {
    this.check = check;
    this.writesProfiles =
        DocumentKind.inKeyOrder().stream()
            .anyMatch(
                kind ->
                    kind.scope() == DocumentKind.Scope.USER && check.generators.anyGenerates(kind));
    this.writesGroups = check.generators.anyGenerates(DocumentKind.GROUP);
    this.devicesByUser = new Sorter(check.scratch);
    this.members = new GroupMembers(check);
    this.contacts = new Contacts(check);
  }

  /** Rows that reach no document look like a run that has done nothing. */
  void warnIfUnshown() {
    if (check.intent.hasTable(Subject.Table.USERS) && !writesProfiles && !writesGroups) {
      check.problems.warn(
          InputRecord.RUN,
          PlanProblem.NOT_GENERATED.warning(
              Position.NOWHERE,
              "The users are kept, but no profile or group is generated to show them.",
              "List user-profile and group under generate in the settings."));
    }
  }

  /** Takes a user whose row stays. All of them come before the first device. */
  void add(User user) {
    contacts.ask(user);
  }

  /** Takes what became of a UE configuration. */
  void add(Decision config) {
    Entry entry = config.entry();
    if (entry == null) {
      return;
    }
    String user = entry.user();
    boolean mayHaveRow = user != null && check.users.any();
    if (user != null && (writesProfiles || mayHaveRow)) {
      Proposal given =
          mayHaveRow && entry.fleet().equals(check.intent.fleet()) ? config.accepted() : null;
      devicesByUser.add(
          new Holders.Device(
                  SubjectKey.of(Subject.Row.ofUser(user)),
                  entry.key(),
                  entry.fleet(),
                  entry.groups(),
                  given == null ? InputRecord.RUN : given.source,
                  config.isRejected())
              .pack());
    }
    if (writesGroups && !mayHaveRow) {
      members.add(entry.groupList(), user == null ? "" : user, null, entry.fleet());
    }
  }

  /** Brings users' rows and devices together, once all of both have been added. */
  void join() {
    if (!check.users.any()) {
      return;
    }
    try (Holders holders = holders(this::addDevice)) {
      for (Holders.Holder holder = holders.next(); holder != null; holder = holders.next()) {
        contacts.meet(holder);
        addToGroups(holder);
      }
    }
    contacts.finish();
    check.users.finish();
  }

  private void addDevice(Holders.Holder holder, Holders.Device device) {
    check.users.checkDevice(holder, device);
    if (writesGroups) {
      members.add(Drafts.lines(device.groups()), holder.uri, holder.user(), device.fleet());
    }
  }

  private void addToGroups(Holders.Holder holder) {
    User user = holder.user();
    if (user != null && writesGroups) {
      members.add(user.allGroups(), holder.uri, user, user.fleet());
    }
  }

  /** The profiles or groups of one kind, in the order of their keys. */
  Cursor<Membership> of(DocumentKind kind) {
    if (!check.generators.anyGenerates(kind)) {
      return Cursor.of(List.of());
    }
    // A profile is made of nothing that the check still changes, so another thread can make it.
    return kind.scope() == DocumentKind.Scope.GROUP
        ? members.groups()
        : Pipeline.readAhead(profiles(kind), Memberships::bytesOf);
  }

  private static int bytesOf(Membership membership) {
    Draft.Profile profile = (Draft.Profile) requireNonNull(membership.draft());
    return BYTES_A_NAME * (1 + profile.groups().size() + profile.details().contacts().size());
  }

  private Holders holders(BiConsumer<Holders.Holder, Holders.Device> listener) {
    return new Holders(check.users.packed(), devicesByUser.sorted(), listener);
  }

  private Cursor<Membership> profiles(DocumentKind kind) {
    Function<User, List<Contact>> contactsOf = contacts.inOrder();
    Holders holders = holders((holder, device) -> {});
    return new Cursor<>() {
      @Override
      public @Nullable Membership next() {
        for (Holders.Holder holder = holders.next(); holder != null; holder = holders.next()) {
          Membership profile = holder.fleets.isEmpty() ? null : profile(kind, holder, contactsOf);
          if (profile != null) {
            return profile;
          }
        }
        return null;
      }

      @Override
      public void close() {
        holders.close();
      }
    };
  }

  /** Null if the rows say that the user, or each of their groups, lacks the kind's service. */
  private @Nullable Membership profile(
      DocumentKind kind, Holders.Holder holder, Function<User, List<Contact>> contactsOf) {
    List<String> groups = new ArrayList<>(holder.groups.size());
    Map<String, String> names = new HashMap<>();
    for (String uri : holder.groups) {
      GroupRow row = check.groups.rowOf(uri);
      if (row == null || ServiceNames.include(row.group().services(), kind.service())) {
        groups.add(uri);
        if (row != null && row.group().name() != null) {
          names.put(uri, row.group().name());
        }
      }
    }
    User user = holder.user();
    if ((groups.isEmpty() && !holder.groups.isEmpty())
        || (user != null && !ServiceNames.include(user.row().services(), kind.service()))) {
      return null;
    }
    ProfileDetails details = new ProfileDetails("", "", null, "", List.of(), List.of(), names);
    if (user != null) {
      UserRow row = user.row();
      details =
          new ProfileDetails(
              row.name(),
              // A role means nothing in another fleet's settings.
              check.generators.generates(user.fleet(), kind) ? row.role() : "",
              row.enabled(),
              groups.contains(row.emergencyGroup()) ? row.emergencyGroup() : "",
              contactsOf.apply(user),
              row.functionalAliases(),
              names);
    }
    return new Membership(
        SubjectKey.of(new Subject.Profile(kind, holder.uri, 0)),
        holder.fleets,
        user == null ? null : user.fleet(),
        new Draft.Profile(kind, holder.uri, groups, details));
  }
}
