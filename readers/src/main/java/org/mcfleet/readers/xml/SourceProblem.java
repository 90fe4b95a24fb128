package org.mcfleet.readers.xml;

import org.mcfleet.model.ProblemCode;

/** What can be wrong with a source of XML documents. */
enum SourceProblem implements ProblemCode {
  SOURCE_PASSED_OVER,
  KIND_UNKNOWN,
  SOURCE_EMPTY,
  SOURCE_NOT_A_FILE,
  ENCODING_ASSUMED,
  DUMP_CUT_SHORT,
  DUMP_BROKEN,
  ARCHIVE_DAMAGED,
  ZIP_ENTRY_UNSAFE
}
