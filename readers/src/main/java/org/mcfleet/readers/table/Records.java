package org.mcfleet.readers.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Problem;

/** The rows of a text file or a sheet as they come, titles and empty ones too. */
interface Records extends Closeable {
  /** The next row's cells, or null after the last. */
  String @Nullable [] next() throws IOException;

  /** The line on which the last row started. */
  long line();

  /** Whether the last row ended with the file, and not with a line end. */
  boolean isUnterminated();

  /** Whether the rows are a sheet's, which has neither separators nor quotes. */
  default boolean isSheet() {
    return false;
  }

  /** What is wrong with the last row's cells, where their text does not show it. */
  default List<Problem> problems() {
    return List.of();
  }

  /** Says which header the coming rows stand under, and where they say what they are about. */
  void expect(Header header, int[] keyPlaces);
}
