package org.mcfleet.planner.internal.removing;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.mcfleet.model.Counts;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Device;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Settings;
import org.mcfleet.model.Subject;
import org.mcfleet.planner.ChangeCauses;
import org.mcfleet.planner.Intent;
import org.mcfleet.planner.Loader;
import org.mcfleet.planner.Plan;
import org.mcfleet.planner.RejectLimit;
import org.mcfleet.planner.Verdict;
import org.mcfleet.planner.internal.blocking.BlockProblem;
import org.mcfleet.planner.internal.loading.Revision;
import org.mcfleet.planner.internal.reviewing.Review;
import org.mcfleet.planner.internal.staging.InputRecord;
import org.mcfleet.planner.internal.staging.Proposal;
import org.mcfleet.planner.sort.Pages;
import org.mcfleet.store.Changes;
import org.mcfleet.store.Entry;
import org.mcfleet.store.OpenRun;
import org.mcfleet.store.Run;
import org.mcfleet.store.Snapshot;
import org.mcfleet.store.Store;
import org.mcfleet.validator.Validator;

/**
 * Takes some devices' own entries out, of every kind and origin. It is checked as any run is, so
 * their users' profiles and their groups follow.
 */
public final class Removal implements AutoCloseable {
  private static final int BLOCK = 500;

  private final Domain domain;
  private final List<Device> devices;
  private final String fleets;
  private final Plan plan;
  private final Review review;
  private final List<Problem> problems = new ArrayList<>();

  /**
   * Works out what goes.
   *
   * @param version as in {@link Intent}
   * @throws Failure of the data, if a device has no entry of its own, or a rule would be broken
   */
  public Removal(Store store, Domain domain, List<Device> devices, String version) {
    this.domain = domain;
    this.devices = devices.stream().distinct().toList();
    Snapshot fleet = store.published().unmasked();
    SortedSet<String> owners = new TreeSet<>();
    List<byte[]> proposals = new ArrayList<>();
    int ordinal = 0;
    for (Device device : this.devices) {
      InputRecord source = new InputRecord(ordinal++, Position.NOWHERE);
      for (Entry entry : ownEntries(fleet, device)) {
        owners.add(entry.fleet());
        proposals.add(Proposal.withoutDraft(entry.key(), source, Proposal.Role.DELETED).pack());
      }
    }
    refuseIfAnyError();
    fleets = String.join(", ", owners);
    review = new Review(fleet, true, null);
    Intent intent =
        new Intent(
            owners.first(),
            Settings.of(domain),
            Set.of(Intent.Topic.DOCUMENTS),
            Intent.Prune.NO,
            false,
            RejectLimit.NONE,
            version);
    List<byte[]> pages = Pages.ofSorted(proposals);
    plan = new Plan(intent, fleet, () -> List.of(Cursor.of(pages)), ordinal);
    try (Cursor<Verdict> verdicts = plan.verdicts()) {
      verdicts.forEach(verdict -> problems.addAll(verdict.problems()));
      refuseIfAnyError();
    } catch (RuntimeException e) {
      plan.close();
      throw e;
    }
  }

  private List<Entry> ownEntries(Snapshot fleet, Device device) {
    List<Entry> own =
        DocumentKind.inKeyOrder().stream()
            .filter(DocumentKind::isForDevices)
            .flatMap(kind -> fleet.entry(new Subject.ForDevices(kind, device)).stream())
            .toList();
    if (own.isEmpty()) {
      problems.add(
          BlockProblem.NOT_FOUND.error(
              "Device " + device + " has no entry of its own.",
              fleet.narrowest(DocumentKind.UE_CONFIG, device).isPresent()
                  ? "A range or the default covers it. To cut it off, use mcfleet block."
                  : "Check the number."));
    }
    return own;
  }

  private void refuseIfAnyError() {
    if (Problem.anyError(problems)) {
      throw new Failure(Failure.Fault.DATA, problems, null);
    }
  }

  /** How it goes in the history. */
  public Run.Request request() {
    return new Run.Request(
        "remove",
        fleets,
        devices.stream().map(Device::toString).collect(Collectors.joining(" ")),
        "",
        "");
  }

  /**
   * Writes and validates the documents that follow, and gives the changes to a sink. Call it once.
   */
  public Counts carryOut(Consumer<Changes> sink) {
    long updated = 0;
    long same = 0;
    try (Cursor<Loader.Pending> blocks = plan.loader(Validator.standard(), BLOCK).pending()) {
      for (Loader.Pending pending : blocks.remaining()) {
        List<Revision> revisions = new ArrayList<>();
        Loader.Block block = pending.make(0, revisions::add);
        review.take(review.examine(revisions));
        sink.accept(block.changes());
        updated += block.updated();
        same += block.cameOutTheSame();
      }
    }
    return plan.counts(updated, same);
  }

  /** Carries it out in a run, which it publishes. */
  public Counts publish(OpenRun run) {
    Counts counts = carryOut(changes -> run.write(changes, 1));
    run.publish(domain, counts);
    return counts;
  }

  /** Of its changes, once it is carried out. */
  public List<ChangeCauses.Cause> causes() {
    return review.causes();
  }

  public List<Problem> warnings() {
    return List.copyOf(problems);
  }

  @Override
  public void close() {
    plan.close();
  }
}
