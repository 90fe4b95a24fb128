package org.mcfleet.readers.text;

import org.mcfleet.model.ProblemCode;

/** What can be wrong with a text file's encoding. */
enum TextProblem implements ProblemCode {
  ENCODING_ASSUMED,
  ENCODING_UNKNOWN,
  ENCODING_BROKEN
}
