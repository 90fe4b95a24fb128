package org.mcfleet.planner.internal.checking;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentFacts;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Position;
import org.mcfleet.planner.Intent;
import org.mcfleet.planner.PlanProblem;
import org.mcfleet.planner.internal.drafts.Draft;
import org.mcfleet.planner.internal.drafts.Drafts;
import org.mcfleet.planner.internal.drafts.Generators;
import org.mcfleet.planner.internal.loading.PlannedChanges;
import org.mcfleet.planner.internal.staging.InputRecord;
import org.mcfleet.planner.internal.staging.Proposal;
import org.mcfleet.planner.sort.Peeking;
import org.mcfleet.planner.sort.Scratch;
import org.mcfleet.store.Entry;
import org.mcfleet.store.Published;
import org.mcfleet.store.SubjectKey;
import org.mcfleet.validator.Validator;
import org.mcfleet.writers.derive.Facts;
import org.mcfleet.writers.documents.FleetDocuments;

/**
 * One check of a run's input against the whole published fleet. Both are sorted by subject, so it
 * goes through them side by side, kind by kind. Groups' and users' rows come first, then the
 * devices, and what is decided about them feeds every kind that is generated from them.
 */
public final class FleetCheck {
  final Intent intent;
  final Published published;
  final Generators generators;
  final RunProblems problems;
  final Scratch scratch;
  final PlannedChanges changes;
  final Pruning pruning;
  final EntryRules rules;

  final ListedGroups groups;
  final Users users;
  final EmergencyGroups emergencyGroups;
  final Memberships memberships;
  final CallTargets callTargets;
  private final long read;
  private final TableCheck tables;
  private final Map<DocumentKind, DeviceFollowers> followers = new EnumMap<>(DocumentKind.class);
  private final NamedProfileCheck namedProfiles;
  private final LostUsers lostUsers;
  private final OverlayTally overlays;
  private final OverlayBlocks blocks;

  /**
   * Checks nothing yet.
   *
   * @param read the number of input records
   */
  public FleetCheck(
      Intent intent,
      Published published,
      Generators generators,
      RunProblems problems,
      long read,
      Scratch scratch) {
    this.intent = intent;
    this.published = published;
    this.generators = generators;
    this.problems = problems;
    this.scratch = scratch;
    this.read = read;
    changes = new PlannedChanges(intent, generators.own(), scratch);
    pruning = new Pruning(intent, problems, null);
    rules = new EntryRules(intent, published, generators.own(), problems, changes, pruning);
    groups = new ListedGroups(this);
    users = new Users(this);
    emergencyGroups = new EmergencyGroups(this);
    memberships = new Memberships(this);
    tables = new TableCheck(this);
    namedProfiles = new NamedProfileCheck(problems, scratch);
    callTargets = new CallTargets(intent, problems);
    lostUsers = new LostUsers(problems, scratch);
    overlays = new OverlayTally(intent, problems);
    blocks = new OverlayBlocks(intent, published, problems);
  }

  /** Decides about every subject that is proposed, generated or published. */
  public void run(Peeking<Proposal> staged) {
    tables.run(staged);
    pruning.start(read - tables.read());
    for (DocumentKind kind : DocumentKind.inKeyOrder()) {
      if (kind.isForDevices() && kind != Draft.Row.KIND) {
        followers.put(kind, new DeviceFollowers(this, kind));
      }
    }
    for (DocumentKind kind : DocumentKind.inKeyOrder()) {
      Proposal next = staged.peek();
      pruning.startKind(kind, next != null && next.key.startsWith(SubjectKey.prefix(kind)));
      try (Comparisons comparisons =
          new Comparisons(
              SubjectKey.prefix(kind), staged, generated(kind), published.entries(kind))) {
        check(kind, comparisons);
      }
    }
    Proposal left = staged.peek();
    if (left != null) {
      throw new IllegalStateException("No kind has checked " + left.key);
    }
    namedProfiles.finish();
    callTargets.finish();
    emergencyGroups.finish();
    lostUsers.finish();

    pruning.finish(changes.removed());
  }

  public PlannedChanges changes() {
    return changes;
  }

  /** How many of the fleet's entries are missing from the input, and stay. */
  public long absent() {
    return pruning.absent() + tables.absent();
  }

  public TableCheck tables() {
    return tables;
  }

  public LostUsers lostUsers() {
    return lostUsers;
  }

  public OverlayBlocks blocks() {
    return blocks;
  }

  public OverlayTally overlays() {
    return overlays;
  }

  /** Notes the wider entry, if any, that takes over the devices of one that has been removed. */
  void fallBack(Decision decision, Supplier<@Nullable Entry> wider) {
    Entry old = decision.comparison().published;
    Entry taking = old != null && decision.isRemoved() && old.hasDocument() ? wider.get() : null;
    if (old != null && taking != null) {
      changes.fallBack(old, taking);
    }
  }

  /** A generated document has only the groups of the devices and rows that it follows. */
  private void seeIfGiven(Decision document) {
    Entry entry = document.entry();
    if (entry != null && entry.origin() != Entry.Origin.GENERATED) {
      groups.see(document);
      emergencyGroups.see(document);
    }
  }

  private void check(DocumentKind kind, Cursor<Comparison> comparisons) {
    switch (kind.scope()) {
      case DEVICES -> checkDevices(kind, comparisons);
      case USER -> checkMembers(kind, comparisons, namedProfiles::profile);
      case GROUP -> checkMembers(kind, comparisons, callTargets::see);
      case DOMAIN, NONE -> comparisons.forEach(rules::decide);
    }
  }

  private void checkDevices(DocumentKind kind, Cursor<Comparison> comparisons) {
    DeviceFollowers following = followers.get(kind);
    if (following == null) {
      new DeviceCheck(this, this::feed).run(comparisons);
      memberships.join();
    } else {
      new DeviceCheck(
              this,
              (decision, covered) -> {
                namedProfiles.naming(decision);
                seeIfGiven(decision);
              })
          .run(comparisons.map(following::complete));
    }
  }

  /** Passes the decision about some devices on to all that depends on it. */
  private void feed(Decision devices, boolean covered) {
    for (DeviceFollowers following : followers.values()) {
      following.follow(devices, covered);
    }
    Proposal row = devices.accepted();
    if (covered && row != null && intent.generates(Draft.Row.KIND)) {
      warnIfWithheld(Draft.Row.KIND, row);
    }
    groups.see(devices);
    emergencyGroups.see(devices);
    memberships.add(devices);
    callTargets.see(devices);
    lostUsers.see(devices);
    overlays.see(devices);
    blocks.see(devices);
  }

  /** For a row whose devices are inside a wider entry. */
  void warnIfWithheld(DocumentKind kind, Proposal row) {
    if (generators.own().withholds(kind, row.draft)) {
      problems.warn(
          row.source,
          PlanProblem.STILL_COVERED.warning(
              Position.NOWHERE,
              "It has no "
                  + kind.service()
                  + " group, so it gets no "
                  + kind
                  + " document. But it is inside a range, whose own document still covers it in an export, a push or the SQL view.",
              "If another server reads those, split the range around it."));
    }
  }

  private void checkMembers(
      DocumentKind kind, Cursor<Comparison> comparisons, Consumer<Decision> listener) {
    try (Cursor<Membership> members = memberships.of(kind)) {
      new MembershipCheck(this, kind).run(comparisons, members, listener.andThen(this::seeIfGiven));
    }
  }

  /** The proposals that come of the settings: the domain's own document first, as it sorts. */
  private Cursor<Proposal> generated(DocumentKind kind) {
    Optional<Proposal> forDomain =
        intent.generates(kind) ? ofDomain(kind).map(this::propose) : Optional.empty();
    DeviceFollowers following = followers.get(kind);
    return following == null
        ? Cursor.of(forDomain.stream().toList())
        : following.proposals(forDomain);
  }

  private Optional<Document> ofDomain(DocumentKind kind) {
    FleetDocuments documents = generators.own().documents();
    return switch (kind.scope()) {
      case DEVICES -> documents.forAllDevices(kind);
      case DOMAIN -> Optional.of(documents.forDomain(kind));
      case USER, GROUP, NONE -> Optional.empty();
    };
  }

  /** Fleets may share such a document, so its fingerprint is of its bytes alone. */
  private Proposal propose(Document document) {
    Validator.standard()
        .validate(document.bytes(), Position.of(document.path().text()))
        .problems()
        .stream()
        .filter(problem -> !problem.isError())
        .forEach(warning -> problems.warn(InputRecord.RUN, warning));
    DocumentFacts facts = Facts.of(document, intent.settings().domain());
    return new Proposal(
        SubjectKey.of(facts.subjects().get(0)),
        InputRecord.RUN,
        Proposal.Role.DERIVED,
        Entry.fingerprintOf(document),
        Drafts.pack(new Draft.Written(document, null, List.of(), facts.namedProfile())));
  }
}
