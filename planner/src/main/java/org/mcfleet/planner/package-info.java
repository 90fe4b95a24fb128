/**
 * The rules of the whole fleet. A run has three steps here, each with a package of its own under
 * {@code internal}:
 *
 * <ol>
 *   <li>{@link org.mcfleet.planner.Staging} turns input records into proposals, sorted by subject.
 *   <li>{@link org.mcfleet.planner.Plan} checks them against the published fleet.
 *   <li>{@link org.mcfleet.planner.Loader} writes and validates the documents that change.
 * </ol>
 *
 * <p>{@link org.mcfleet.planner.ChangeCauses} explains those changes to the operator.
 */
@NullMarked
package org.mcfleet.planner;

import org.jspecify.annotations.NullMarked;
