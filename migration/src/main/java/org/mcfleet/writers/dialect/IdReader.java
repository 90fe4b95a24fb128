package org.mcfleet.writers.dialect;

import java.util.List;
import org.mcfleet.model.Devices;
import org.mcfleet.model.Outcome;

/** Reads the free text by which a legacy document names devices. Thread-safe. */
public interface IdReader {
  /** Every device and range that the text names, or the error if any part of it stays unread. */
  Outcome<List<Devices>> read(String text);
}
