package org.mcfleet.planner.internal.checking;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.DocumentKind.Service;
import org.mcfleet.model.Subject;
import org.mcfleet.model.internal.GroupDetails;
import org.mcfleet.model.internal.GroupRow;
import org.mcfleet.model.internal.Member;
import org.mcfleet.planner.internal.drafts.Draft;
import org.mcfleet.planner.internal.drafts.PackedDetails;
import org.mcfleet.planner.sort.Packer;
import org.mcfleet.planner.sort.Peeking;
import org.mcfleet.planner.sort.Pipeline;
import org.mcfleet.planner.sort.Sorter;
import org.mcfleet.planner.sort.Unpacker;
import org.mcfleet.store.SubjectKey;
import org.mcfleet.writers.documents.FleetDocuments;

/** Gathers each group's members, sorted. */
final class GroupMembers {
  private final FleetCheck check;
  private final Sorter ties;

  /** What puts a member in a group. The member's URI is empty for pooled devices. */
  private record Tie(String group, String fleet, Member member) {}

  GroupMembers(FleetCheck check) {
    this.check = check;
    this.ties = new Sorter(check.scratch);
  }

  /**
   * Notes that a fleet puts someone in a group.
   *
   * @param user null if they have no row
   */
  void add(String group, String uri, @Nullable User user, String fleet) {
    Packer out = new Packer(192).key(SubjectKey.of(new Subject.Group(group))).key(uri).text(fleet);
    out.flag(user != null);
    if (user != null) {
      PackedDetails.pack(out.text(user.row().name()), user.row().services());
      out.text(user.fleet()).text(user.row().role());
    }
    ties.add(out.toBytes());
  }

  /** The groups, in the order of their keys. */
  Cursor<Membership> groups() {
    Peeking<Tie> all =
        new Peeking<>(Pipeline.readAhead(ties.sorted(), packed -> packed.length).map(this::unpack));
    return new Cursor<>() {
      @Override
      public @Nullable Membership next() {
        Tie first = all.next();
        return first == null ? null : gather(first, all);
      }

      @Override
      public void close() {
        all.close();
      }
    };
  }

  private Membership gather(Tie first, Peeking<Tie> all) {
    SortedSet<String> fleets = new TreeSet<>();
    List<Member> members = new ArrayList<>();
    String last = "";
    Predicate<Tie> isSame = tie -> tie.group().equals(first.group());
    for (Tie tie = first; tie != null; tie = all.nextIf(isSame)) {
      fleets.add(tie.fleet());
      if (members.size() <= FleetDocuments.MEMBER_LIMIT && !tie.member().uri().equals(last)) {
        members.add(tie.member());
        last = tie.member().uri();
      }
    }
    Subject.Group subject = (Subject.Group) SubjectKey.parse(first.group());
    GroupRow row = check.groups.rowOf(subject.uri());
    if (row != null) {
      fleets.add(row.fleet());
    }
    return new Membership(
        first.group(),
        fleets,
        row == null ? null : row.fleet(),
        members.size() > FleetDocuments.MEMBER_LIMIT
            ? null
            : new Draft.Group(subject, members, GroupDetails.NONE));
  }

  private Tie unpack(byte[] packed) {
    Unpacker in = new Unpacker(packed);
    String group = in.key();
    String uri = in.key();
    String fleet = in.text();
    if (!in.flag()) {
      return new Tie(group, fleet, Member.of(uri));
    }
    String name = in.text();
    Set<Service> services = PackedDetails.services(in);
    Roles.Given role = check.users.rolesOf(in.text()).of(in.text());
    return new Tie(group, fleet, new Member(uri, name, services, role.member()));
  }
}
