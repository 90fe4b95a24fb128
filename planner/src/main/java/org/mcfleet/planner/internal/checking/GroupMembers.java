package org.mcfleet.planner.internal.checking;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.DocumentKind.Service;
import org.mcfleet.model.Role;
import org.mcfleet.model.Subject;
import org.mcfleet.model.internal.GroupDetails;
import org.mcfleet.model.internal.GroupRow;
import org.mcfleet.model.internal.Member;
import org.mcfleet.planner.internal.drafts.Draft;
import org.mcfleet.planner.sort.Packer;
import org.mcfleet.planner.sort.Peeking;
import org.mcfleet.planner.sort.Pipeline;
import org.mcfleet.planner.sort.Sorter;
import org.mcfleet.planner.sort.Unpacker;
import org.mcfleet.store.SubjectKey;
import org.mcfleet.writers.documents.FleetDocuments;

/**
 * Gathers each group's members, sorted. A tie is what puts a member in a group: packed, it is the
 * group's key, the member's URI, which is empty for pooled devices, their name, and a number for
 * their standing.
 */
final class GroupMembers {
  private final FleetCheck check;
  private final Sorter ties;
  private final Map<List<?>, Integer> numbers = new HashMap<>();
  private final List<Standing> standings = new ArrayList<>();

  /** All that many ties have in common. The fleet is the one that makes the tie. */
  private record Standing(String fleet, Set<Service> services, Role.MemberEntry entry) {}

  GroupMembers(FleetCheck check) {
    this.check = check;
    this.ties = new Sorter(check.scratch);
  }

  /**
   * Notes that a fleet puts someone in some groups.
   *
   * @param user null if they have no row
   */
  void add(List<String> groups, String uri, @Nullable User user, String fleet) {
    if (groups.isEmpty()) {
      return;
    }
    Packer out = new Packer(96).key(uri).text(user == null ? "" : user.row().name());
    byte[] member = out.number(numberOf(user, fleet)).toBytes();
    for (String group : groups) {
      byte[] key = SubjectKey.of(new Subject.Group(group)).getBytes(US_ASCII);
      byte[] tie = Arrays.copyOf(key, key.length + 1 + member.length);
      System.arraycopy(member, 0, tie, key.length + 1, member.length);
      ties.add(tie);
    }
  }

  private int numberOf(@Nullable User user, String fleet) {
    return numbers.computeIfAbsent(
        user == null
            ? List.of(fleet)
            : List.of(fleet, user.fleet(), user.row().role(), user.row().services()),
        first -> {
          standings.add(
              user == null
                  ? new Standing(fleet, Set.of(), Role.MemberEntry.NONE)
                  : new Standing(
                      fleet,
                      user.row().services(),
                      check.users.rolesOf(user.fleet()).of(user.row().role()).member()));
          return standings.size() - 1;
        });
  }

  /** The groups, in the order of their keys. */
  Cursor<Membership> groups() {
    Peeking<byte[]> all = new Peeking<>(Pipeline.readAhead(ties.sorted(), packed -> packed.length));
    return new Cursor<>() {
      @Override
      public @Nullable Membership next() {
        byte[] first = all.next();
        return first == null ? null : gather(first, all);
      }

      @Override
      public void close() {
        all.close();
      }
    };
  }

  private Membership gather(byte[] first, Peeking<byte[]> all) {
    String key = new Unpacker(first).key();
    int keyEnd = key.length() + 1;
    Predicate<byte[]> isSame =
        tie -> Arrays.equals(tie, 0, Math.min(keyEnd, tie.length), first, 0, keyEnd);
    SortedSet<String> fleets = new TreeSet<>();
    List<Member> members = new ArrayList<>();
    String last = "";
    for (byte[] tie = first; tie != null; tie = all.nextIf(isSame)) {
      Unpacker in = new Unpacker(Arrays.copyOfRange(tie, keyEnd, tie.length));
      String uri = in.key();
      String name = in.text();
      Standing standing = standings.get(in.integer());
      fleets.add(standing.fleet());
      if (members.size() <= FleetDocuments.MEMBER_LIMIT && !uri.equals(last)) {
        members.add(new Member(uri, name, standing.services(), standing.entry()));
        last = uri;
      }
    }
    Subject.Group subject = (Subject.Group) SubjectKey.parse(key);
    GroupRow row = check.groups.rowOf(subject.uri());
    if (row != null) {
      fleets.add(row.fleet());
    }
    return new Membership(
        key,
        fleets,
        row == null ? null : row.fleet(),
        members.size() > FleetDocuments.MEMBER_LIMIT
            ? null
            : new Draft.Group(subject, members, GroupDetails.NONE));
  }
}
