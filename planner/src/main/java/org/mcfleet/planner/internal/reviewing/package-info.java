/**
 * Looks over a run's changes before they are published: their causes, their list and their size.
 */
@NullMarked
package org.mcfleet.planner.internal.reviewing;

import org.jspecify.annotations.NullMarked;
