package org.mcfleet.jobs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mcfleet.planner.Loader;
import org.mcfleet.planner.internal.loading.Revision;
import org.mcfleet.planner.internal.reviewing.Review;

/** A block of changes, and what a review has made of it on the thread that made the block. */
record Reviewed(Loader.Block block, Review.@Nullable Part part) {
  /** Makes a block, and tells any listener of each change in it. */
  interface Making {
    Loader.Block make(@Nullable Consumer<Revision> listener);
  }

  static Reviewed of(Making making, @Nullable Review review) {
    if (review == null) {
      return new Reviewed(making.make(null), null);
    }
    List<Revision> revisions = new ArrayList<>();
    return new Reviewed(making.make(revisions::add), review.examine(revisions));
  }

  /** Blocks must be handed over in their order. */
  void handTo(@Nullable Review review) {
    if (review != null && part != null) {
      review.take(part);
    }
  }
}
