/** The values that a document is made from, and each fleet's means of writing it. */
@NullMarked
package org.mcfleet.planner.internal.drafts;

import org.jspecify.annotations.NullMarked;
