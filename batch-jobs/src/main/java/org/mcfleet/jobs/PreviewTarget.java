package org.mcfleet.jobs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.mcfleet.model.Counts;
import org.mcfleet.model.Cursor;
import org.mcfleet.planner.Intent;
import org.mcfleet.planner.sort.Scratch;
import org.mcfleet.store.Changes;
import org.mcfleet.store.Published;
import org.mcfleet.store.Spool;
import org.mcfleet.store.internal.tables.PackedChanges;

/** A dry run: it stages in a temporary file, and drops its changes once they are counted. */
final class PreviewTarget implements Target, Spool {
  private final Jobs jobs = Jobs.unrecorded();
  private final List<Supplier<Cursor<byte[]>>> chunks = new ArrayList<>();
  private final Published published;
  private final Scratch scratch;

  PreviewTarget(Published published, Scratch scratch) {
    this.published = published;
    this.scratch = scratch;
  }

  @Override
  public Jobs jobs() {
    return jobs;
  }

  @Override
  public OptionalInt run() {
    return OptionalInt.empty();
  }

  @Override
  public boolean isResumed() {
    return false;
  }

  @Override
  public Published published() {
    return published;
  }

  @Override
  public Spool spool() {
    return this;
  }

  @Override
  public void add(int partition, long end, List<byte[]> pages) {
    chunks.add(scratch.keep(pages));
  }

  @Override
  public long end(int partition) {
    return 0;
  }

  @Override
  public List<Cursor<byte[]>> chunks() {
    return chunks.stream().map(Supplier::get).toList();
  }

  @Override
  public void clear() {
    chunks.clear();
  }

  @Override
  public long loadedBlocks() {
    return 0;
  }

  @Override
  public Optional<PackedChanges> pack(Changes block) {
    return Optional.empty();
  }

  @Override
  public void write(List<PackedChanges> blocks) {}

  @Override
  public void publish(Intent intent, Counts counts) {}

  @Override
  public void refuse(Counts counts) {}
}
