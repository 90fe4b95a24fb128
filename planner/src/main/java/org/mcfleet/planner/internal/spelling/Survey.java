package org.mcfleet.planner.internal.spelling;

import java.util.Collection;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Devices;
import org.mcfleet.model.RowCells;
import org.mcfleet.model.Settings;
import org.mcfleet.model.Subject;
import org.mcfleet.model.Uris;
import org.mcfleet.model.internal.GroupRow;
import org.mcfleet.planner.internal.drafts.Draft;
import org.mcfleet.planner.internal.drafts.Drafts;
import org.mcfleet.planner.internal.drafts.SettingsSpelling;
import org.mcfleet.planner.internal.staging.Capitals;
import org.mcfleet.planner.internal.staging.Proposal;
import org.mcfleet.planner.internal.staging.RowDraft;
import org.mcfleet.planner.sort.Packer;
import org.mcfleet.planner.sort.Peeking;
import org.mcfleet.planner.sort.Scratch;
import org.mcfleet.planner.sort.Sorter;
import org.mcfleet.planner.sort.Tape;
import org.mcfleet.planner.sort.Unpacker;
import org.mcfleet.store.Entry;
import org.mcfleet.store.Published;
import org.mcfleet.store.SubjectKey;

/**
 * Gathers every URI of the input, the settings and the store, so that its spellings are neighbours.
 */
final class Survey {
  private static final int RECENT = 1 << 12;

  private final Published published;

  /**
   * The paths of the few documents that say more than their entries: a group's members, or servers.
   */
  private final Tape toRead;

  private final Sorter sorter;

  /** Most mentions are of the same few groups, and one of each is enough. */
  private final @Nullable String[] recent = new String[RECENT];

  private final Set<String> groupNames = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
  private boolean anyUnfolded;

  /** Where a URI was found. */
  enum Source {
    INPUT,
    SETTINGS,
    STORE
  }

  /**
   * One place where a URI stands.
   *
   * @param letters the URI, all in lower case
   * @param isUser whether it is a user that the run gives, or leaves in the store
   * @param document the key of a migrated or edited document that is about it, or empty
   */
  record Mention(
      String letters, String uri, Source source, boolean isUser, String document, String where) {

    byte[] pack() {
      return new Packer(192)
          .key(letters)
          .key(uri)
          .key(source.name())
          .flag(isUser)
          .text(document)
          .text(where)
          .toBytes();
    }

    static Mention unpack(byte[] packed) {
      Unpacker in = new Unpacker(packed);
      return new Mention(
          in.key(), in.key(), Source.valueOf(in.key()), in.flag(), in.text(), in.text());
    }
  }

  Survey(Published published, Scratch scratch) {
    this.published = published;
    this.toRead = new Tape(scratch);
    this.sorter = new Sorter(scratch);
  }

  /** The mentions, in the order of their letters. The proposals come in the order of their keys. */
  Cursor<Mention> of(Peeking<Proposal> input, Collection<Settings> settings) {

    for (Supplier<Cursor<Entry>> part : PublishedView.partsOf(published)) {
      try (Cursor<Entry> entries = part.get()) {
        entries.forEach(entry -> add(entry, addUpTo(entry.key(), input)));
      }
    }
    input.forEach(this::add);
    for (Settings each : settings) {
      Stream.concat(
              SettingsSpelling.urisIn(each).stream(),
              SettingsSpelling.unlistedGroupsIn(each, groupNames).stream())
          .forEach(uri -> add(uri, Source.SETTINGS, "the settings"));
    }
    if (anyUnfolded) {
      addDocuments();
    }
    return sorter.sorted().map(Mention::unpack);
  }

  /** Returns whether the input has this very key. */
  private boolean addUpTo(String key, Peeking<Proposal> input) {
    boolean found = false;
    for (Proposal next; (next = input.nextIf(it -> it.key.compareTo(key) <= 0)) != null; ) {
      add(next);
      found = next.key.equals(key);
    }
    return found;
  }

  private void add(Proposal proposal) {
    if (proposal.draft.length == 0) {
      return;
    }
    String where = proposal.source.position().toString();
    if (proposal.role == Proposal.Role.KEPT_ROW) {
      noteGroupName(proposal.key, proposal.cells);
      addUser(userOf(proposal.key), Source.INPUT, where);
      finding(Source.INPUT, where).in(RowDraft.rowOf(proposal));
      return;
    }
    Draft draft = Drafts.unpack(proposal.draft);
    String user =
        draft instanceof Draft.Row row
            ? row.row().user()
            : draft instanceof Draft.Written written ? written.user() : null;
    addUser(user != null ? user : userOf(proposal.key), Source.INPUT, where);
    Mentions mentions = finding(Source.INPUT, where);
    mentions.inKey(proposal.key);
    mentions.in(draft);
  }

  private void add(Entry entry, boolean isInInput) {
    String where =
        "the store, from " + (entry.source().isEmpty() ? "fleet " + entry.fleet() : entry.source());
    boolean isGiven = entry.origin() != Entry.Origin.GENERATED;
    noteGroupName(entry.key(), entry.cells());
    if (isGiven) {
      SubjectKey.respelt(
          entry.key(),
          uri ->
              add(uri, Source.STORE, false, SubjectKey.respelt(entry.key(), Uris::folded), where));
    }
    if (!isInInput && (entry.user() != null || isGiven || !entry.hasDocument())) {
      addUser(entry.user() != null ? entry.user() : userOf(entry.key()), Source.STORE, where);
    }
    if (isForDomain(entry) || (isGiven && entry.subject() instanceof Subject.Group)) {
      toRead.add(new Packer(128).key(entry.path()).toBytes());
      anyUnfolded |= Capitals.in(entry);
    }
    Mentions mentions = finding(Source.STORE, where);
    mentions.in(entry);
    if (entry.user() == null) {
      mentions.inPathOf(entry);
    }
  }

  /** Whether it is the one document of its kind for the whole domain. */
  static boolean isForDomain(Entry entry) {
    Subject subject = entry.subject();
    return entry.hasDocument()
        && !entry.shared()
        && (subject instanceof Subject.Service
            || (subject instanceof Subject.ForDevices some
                && some.devices() instanceof Devices.All));
  }

  private void addDocuments() {
    try (Cursor<String> paths = toRead.read().map(packed -> new Unpacker(packed).key())) {
      paths.forEach(
          path ->
              published
                  .document(path)
                  .ifPresent(
                      it -> finding(Source.STORE, "the store, in " + path).in(it.document())));
    }
  }

  private void noteGroupName(String key, RowCells cells) {
    String name =
        key.startsWith(SubjectKey.prefix(Subject.Table.GROUPS)) ? cells.get(GroupRow.GROUP) : null;
    if (name != null) {
      groupNames.add(name);
    }
  }

  private static @Nullable String userOf(String key) {
    Subject subject = SubjectKey.parse(key);
    if (subject instanceof Subject.Row row && row.table() == Subject.Table.USERS) {
      return row.uri();
    }
    return subject instanceof Subject.Profile profile ? profile.user() : null;
  }

  private Mentions finding(Source source, String where) {
    return new Mentions(uri -> add(uri, source, where));
  }

  private void addUser(@Nullable String user, Source source, String where) {
    if (user != null) {
      isRecent(user, source);
      add(user, source, true, "", where);
    }
  }

  private String add(String uri, Source source, String where) {
    return isRecent(uri, source) ? uri : add(uri, source, false, "", where);
  }

  private String add(String uri, Source source, boolean isUser, String document, String where) {
    anyUnfolded |= !Uris.folded(uri).equals(uri);
    sorter.add(
        new Mention(uri.toLowerCase(Locale.ROOT), uri, source, isUser, document, where).pack());
    return uri;
  }

  /** Whether it has lately been added from this source. Afterwards it has. */
  private boolean isRecent(String uri, Source source) {
    String mention = source + uri;
    int slot = mention.hashCode() & (RECENT - 1);
    boolean isRecent = mention.equals(recent[slot]);
    recent[slot] = mention;
    return isRecent;
  }
}
