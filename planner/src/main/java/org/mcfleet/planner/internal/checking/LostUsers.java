package org.mcfleet.planner.internal.checking;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Position;
import org.mcfleet.model.Words;
import org.mcfleet.planner.PlanProblem;
import org.mcfleet.planner.internal.staging.InputRecord;
import org.mcfleet.planner.internal.staging.Proposal;
import org.mcfleet.planner.sort.Packer;
import org.mcfleet.planner.sort.Peeking;
import org.mcfleet.planner.sort.Scratch;
import org.mcfleet.planner.sort.Sorter;
import org.mcfleet.planner.sort.Unpacker;
import org.mcfleet.readers.inventory.Inventory;
import org.mcfleet.store.Entry;

/** The devices that stay in the fleet and lose their users, which a file may or may not mean. */
public final class LostUsers {
  private static final int UNREMARKABLE = 10;
  private static final int EXAMPLES = 3;

  private final RunProblems problems;
  private final Sorter inInputOrder;
  private final List<String> examples = new ArrayList<>();
  private long count;

  /**
   * A row that takes its device from this user.
   *
   * @param shortened whether it names another instead, as what is left of the name in a row that
   *     has no line end
   */
  public record Loss(int ordinal, String user, boolean shortened) {}

  LostUsers(RunProblems problems, Scratch scratch) {
    this.problems = problems;
    this.inInputOrder = new Sorter(scratch);
  }

  /** Refuses the run if the lost users are in the inventory, in a column that was passed over. */
  public void lookIn(Inventory inventory) {
    if (count == 0) {
      return;
    }
    try (Peeking<Loss> losses = new Peeking<>(inInputOrder())) {
      inventory
          .misplacedUsers(
              ordinal -> {
                Loss loss = losses.nextIf(next -> next.ordinal() == ordinal);
                return loss == null || loss.shortened() ? null : loss.user();
              })
          .forEach(problems::refuse);
    }
  }

  public Cursor<Loss> inInputOrder() {
    return inInputOrder
        .sorted()
        .map(Unpacker::new)
        .map(in -> new Loss(in.ordinal(), in.text(), in.flag()));
  }

  void see(Decision devices) {
    Entry old = devices.comparison().published;
    String user = old == null ? null : old.user();
    if (user == null || !devices.isChanged()) {
      return;
    }
    String now = requireNonNull(devices.entry()).user();
    Proposal row = devices.accepted();
    boolean shortened =
        now != null
            && row != null
            && row.role == Proposal.Role.UNTERMINATED_ROW
            && isCut(user, now);
    if (now == null || shortened) {
      int ordinal = requireNonNull(row).source.ordinal();
      inInputOrder.add(new Packer(64).ordinal(ordinal).text(user).flag(shortened).toBytes());
    }
    if (now == null && count++ < EXAMPLES) {
      examples.add(user);
    }
  }

  /** A name that is cut before its host gains the domain. */
  private static boolean isCut(String whole, String found) {
    return !whole.equals(found) && whole.startsWith(found.split("@", 2)[0]);
  }

  void finish() {
    if (count > UNREMARKABLE) {
      problems.warn(
          InputRecord.RUN,
          PlanProblem.USERS_LOST.warning(
              Position.NOWHERE,
              "%s lose their users (%s, ...), who leave those devices' groups."
                  .formatted(Words.count(count, "device"), String.join(", ", examples)),
              "If those radios have not gone back to the pool, mend the input's users, and undo this run with rollback."));
    }
  }
}
