package org.mcfleet.jobs;

import java.sql.Connection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.mcfleet.model.Counts;
import org.mcfleet.planner.Intent;
import org.mcfleet.planner.internal.run.RunRules;
import org.mcfleet.store.Changes;
import org.mcfleet.store.OpenRun;
import org.mcfleet.store.Published;
import org.mcfleet.store.Run;
import org.mcfleet.store.Spool;
import org.mcfleet.store.Store;
import org.mcfleet.store.StoreWriter;
import org.mcfleet.store.internal.blocks.BlockChanges;
import org.mcfleet.store.internal.tables.PackedChanges;

/** A run in a store whose lock is held. */
record StoreTarget(
    Store store,
    Connection connection,
    Jobs jobs,
    OpenRun open,
    boolean isResumed,
    Published published)
    implements Target {
  /** Takes up the unfinished run if it is this one, and otherwise starts afresh. */
  static StoreTarget begin(
      Store store,
      StoreWriter writer,
      Run.Request request,
      RunInput<?> input,
      RunProgress progress) {
    Optional<OpenRun> resumed = writer.resume(request);
    if (resumed.isPresent()) {
      input.judgeAt(writer.unfinished().orElseThrow().asOf());
      progress.notice("Resuming run " + resumed.get().id() + " from its last committed chunk.");
    } else {
      writer
          .unfinished()
          .ifPresent(
              run ->
                  progress.notice(
                      "Discarding unfinished run "
                          + run.id()
                          + " and starting afresh: its input, settings or options were different."));
    }
    OpenRun open = resumed.orElseGet(() -> writer.start(request, input.asOf()));
    return new StoreTarget(
        store,
        writer.connection(),
        Jobs.on(writer.connection()),
        open,
        resumed.isPresent(),
        store.published().unmasked());
  }

  @Override
  public OptionalInt run() {
    return OptionalInt.of(open.id());
  }

  @Override
  public Spool spool() {
    return open.spool();
  }

  @Override
  public long loadedBlocks() {
    return open.loadedBlocks();
  }

  @Override
  public Optional<PackedChanges> pack(Changes block) {
    return Optional.of(open.pack(block));
  }

  @Override
  public void write(List<PackedChanges> blocks) {
    open.writePacked(blocks, blocks.size());
  }

  @Override
  public void changeBlocks(BlockChanges changes) {
    open.changeBlocks(changes);
  }

  @Override
  public void publish(Intent intent, Counts counts) {
    RunRules.settingsToKeep(intent, published)
        .ifPresent(text -> open.keepSettings(intent.fleet(), text));
    open.publish(intent.settings().domain(), counts);
    open.spool().clear();
  }

  @Override
  public void refuse(Counts counts) {
    open.refuse(counts);
  }
}
