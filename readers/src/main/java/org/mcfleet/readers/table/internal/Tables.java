package org.mcfleet.readers.table.internal;

import java.util.List;
import org.mcfleet.model.InputFile;
import org.mcfleet.readers.table.TableHints;
import org.mcfleet.readers.table.TableRows;
import org.mcfleet.readers.table.Vocabulary;

/** Some files of one kind of table, and how to read them. */
public record Tables(List<InputFile> files, Vocabulary vocabulary, TableHints hints) {
  public TableRows open() {
    return new TableRows(files, vocabulary, hints);
  }
}
