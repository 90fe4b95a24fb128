package org.mcfleet.planner.internal.checking;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Position;
import org.mcfleet.model.Settings;
import org.mcfleet.model.Subject;
import org.mcfleet.model.Words;
import org.mcfleet.model.internal.ProfileDetails.Contact;
import org.mcfleet.model.internal.UserRow;
import org.mcfleet.planner.Intent;
import org.mcfleet.planner.internal.staging.InputRecord;
import org.mcfleet.planner.sort.Packer;
import org.mcfleet.planner.sort.Peeking;
import org.mcfleet.planner.sort.Sorter;
import org.mcfleet.planner.sort.Unpacker;
import org.mcfleet.readers.people.internal.PeopleProblem;
import org.mcfleet.store.SubjectKey;

/**
 * Finds each user's contacts and their names. Those in a user's own cell are sorted by contact,
 * merged with all users, and sorted back. Those that the settings name are few, and are held in
 * memory. A contact who is gone is left out of every profile.
 */
final class Contacts {
  private static final String NOBODY =
      " is no user: nobody has that row, and no device names them.";

  private final FleetCheck check;
  private final Sorter questions;
  private final Sorter answers;
  private @Nullable Peeking<Question> open;

  /** The fleets' roles and lists that are in use, and the users whom those name. */
  private final Set<List<String>> inUse = new HashSet<>();

  private final Set<String> wanted = new HashSet<>();
  private final Map<String, String> names = new HashMap<>();

  /** Where the run's own settings name each user who has not been met yet. */
  private final SortedMap<String, Position> unmet = new TreeMap<>();

  private String firstGone = "";
  private long gone;

  /** Both users are keys of rows. */
  private record Question(String contact, String asker, InputRecord source, boolean isOurs) {
    static Question unpack(byte[] packed) {
      Unpacker in = new Unpacker(packed);
      return new Question(in.key(), in.key(), InputRecord.unpack(in), in.flag());
    }
  }

  private record Answer(String asker, String uri, String name) {}

  Contacts(FleetCheck check) {
    this.check = check;
    this.questions = new Sorter(check.scratch);
    this.answers = new Sorter(check.scratch);
  }

  /** Notes whom a user has as contacts. */
  void ask(User user) {
    String role = user.row().role();
    if (!role.isEmpty() && inUse.add(List.of(user.fleet(), UserRow.ROLE, role))) {
      want(check.users.rolesOf(user.fleet()).of(role).contacts(), user);
    }
    for (String contact : user.row().contacts()) {
      if (!UserRow.isList(contact)) {
        Packer out =
            new Packer(160).key(SubjectKey.of(Subject.Row.ofUser(contact))).key(user.key());
        questions.add(user.source().pack(out).flag(isOurs(user)).toBytes());
      } else if (inUse.add(List.of(user.fleet(), UserRow.CONTACTS, contact))) {
        want(check.users.rolesOf(user.fleet()).list(contact), user);
      }
    }
  }

  /** Takes every user, in order, once all have asked. */
  void meet(Holders.Holder holder) {
    boolean exists = !holder.fleets.isEmpty();
    User user = holder.listed;
    if (!exists && (user == null || user.fate() != User.Fate.REJECTED)) {
      return;
    }
    // Nobody is rejected for naming someone whose own row is, or one fault would spread.
    String name = user == null ? "" : user.row().name();
    if (wanted.contains(holder.uri)) {
      unmet.remove(holder.uri);
      if (exists) {
        names.put(holder.uri, name);
      }
    }
    passOver(question -> question.contact().compareTo(holder.key) < 0);
    Predicate<Question> isTheirs = question -> question.contact().equals(holder.key);
    for (Question it = open().nextIf(isTheirs); it != null; it = open().nextIf(isTheirs)) {
      if (exists) {
        answers.add(new Packer(160).key(it.asker()).text(holder.uri).text(name).toBytes());
      }
    }
  }

  /** Tells of the contacts who were never met. */
  void finish() {
    passOver(question -> true);
    String remedy = "Correct the name, or add the user to the users table.";
    unmet.forEach(
        (uri, position) -> {
          String message = "The contact " + uri + NOBODY;
          if (check.intent.speaksFor(Intent.Topic.USERS)) {
            check.problems.refuse(PeopleProblem.CONTACT_UNKNOWN.error(position, message, remedy));
          } else {
            check.problems.warn(
                InputRecord.RUN, PeopleProblem.CONTACT_UNKNOWN.warning(position, message, remedy));
          }
        });
    if (gone > 0) {
      check.problems.warn(
          InputRecord.RUN,
          PeopleProblem.CONTACT_UNKNOWN.warning(
              Position.NOWHERE,
              "Stored rows have %s who are no longer users, such as %s. Their profiles leave those out."
                  .formatted(Words.count(gone, "contact"), firstGone),
              "Take them out of the users table's contacts."));
    }
  }

  /** Gives each user's contacts, the role's first. The users must come in order. */
  Function<User, List<Contact>> inOrder() {
    Peeking<Answer> all =
        new Peeking<>(
            answers
                .sorted()
                .map(Unpacker::new)
                .map(in -> new Answer(in.key(), in.text(), in.text())));
    return user -> {
      Map<String, String> own = new HashMap<>();
      Predicate<Answer> isDue = answer -> answer.asker().compareTo(user.key()) <= 0;
      for (Answer it = all.nextIf(isDue); it != null; it = all.nextIf(isDue)) {
        if (it.asker().equals(user.key())) {
          own.put(it.uri(), it.name());
        }
      }
      List<Contact> contacts = new ArrayList<>();
      for (String uri : urisOf(user)) {
        String name = own.getOrDefault(uri, names.get(uri));
        if (name != null && !uri.equals(user.row().uri())) {
          contacts.add(new Contact(uri, name));
        }
      }
      return contacts;
    };
  }

  private Set<String> urisOf(User user) {
    Roles roles = check.users.rolesOf(user.fleet());
    Set<String> uris = new LinkedHashSet<>();
    roles.of(user.row().role()).contacts().forEach(contact -> uris.add(contact.text()));
    for (String contact : user.row().contacts()) {
      if (UserRow.isList(contact)) {
        roles.list(contact).forEach(listed -> uris.add(listed.text()));
      } else {
        uris.add(contact);
      }
    }
    return uris;
  }

  private void want(List<Settings.Value> contacts, User asker) {
    for (Settings.Value contact : contacts) {
      wanted.add(contact.text());
      if (isOurs(asker)) {
        unmet.putIfAbsent(contact.text(), contact.position());
      }
    }
  }

  private void passOver(Predicate<Question> isPast) {
    for (Question it = open().nextIf(isPast); it != null; it = open().nextIf(isPast)) {
      String uri = ((Subject.Row) SubjectKey.parse(it.contact())).uri();
      if (it.source().isRecord()) {
        check.problems.rejectLate(
            it.source(),
            PeopleProblem.CONTACT_UNKNOWN
                .error(
                    uri + NOBODY,
                    "Correct the name, add that user, or add a list of that name under contacts in the settings.")
                .inField(UserRow.CONTACTS));
      } else if (it.isOurs() && gone++ == 0) {
        firstGone = uri;
      }
    }
  }

  private Peeking<Question> open() {
    if (open == null) {
      open = new Peeking<>(questions.sorted().map(Question::unpack));
    }
    return open;
  }

  private boolean isOurs(User user) {
    return user.fleet().equals(check.intent.fleet());
  }
}
