package org.mcfleet.planner.internal.reviewing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mcfleet.planner.Loader;
import org.mcfleet.planner.internal.loading.Revision;

/**
 * A block of changes, and what a review has made of it on the thread that made the block.
 *
 * @param revisions empty if there is no review
 */
public record Reviewed(Loader.Block block, List<Revision> revisions, Review.@Nullable Part part) {
  /** Makes a block, and tells any listener of each change in it. */
  public interface Making {
    Loader.Block make(@Nullable Consumer<Revision> listener);
  }

  public static Reviewed of(Making making, @Nullable Review review) {
    if (review == null) {
      return new Reviewed(making.make(null), List.of(), null);
    }
    List<Revision> revisions = new ArrayList<>();
    return new Reviewed(making.make(revisions::add), revisions, review.examine(revisions));
  }

  /** Blocks must be handed over in their order. */
  public void handTo(@Nullable Review review) {
    if (review != null && part != null) {
      review.take(part);
    }
  }
}
