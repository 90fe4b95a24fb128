package org.mcfleet.jobs;

import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mcfleet.jobs.internal.ProvisionInput;
import org.mcfleet.model.Problem;
import org.mcfleet.planner.Verdict;
import org.mcfleet.planner.internal.staging.Verdicts;
import org.mcfleet.planner.sort.Packer;
import org.mcfleet.planner.sort.Unpacker;
import org.mcfleet.readers.table.DetectedTable;
import org.springframework.batch.infrastructure.item.ExecutionContext;

/**
 * What is known of the input once it has been read through. A worker leaves it in its step's
 * context, so that the manager need not read the input too.
 */
record InputSummary(int records, long chunks, List<Problem> warnings) {
  private static final String KEY = "input";

  /** Of an input whose end has not been reached. */
  static InputSummary upTo(int records) {
    return new InputSummary(records, 0, List.of());
  }

  /** Leaves this in a context, with what the input itself has learnt from being read. */
  void putIn(ExecutionContext context, RunInput<?> input) {
    Packer out = new Packer(256).number(records).number(chunks);
    out.bytes(Verdicts.pack(new Verdict(0, false, warnings, List.of())));
    if (input instanceof InventoryInput inventory) {
      pack(inventory.detected(), out);
    } else if (input instanceof ProvisionInput tables) {
      pack(tables.detected(), out);
    } else if (input instanceof MigrationInput migration) {
      out.number(migration.passedOver());
    }
    context.putString(KEY, Base64.getEncoder().encodeToString(out.toBytes()));
  }

  /** Takes one from a context, and tells the input what the worker's has learnt. */
  static InputSummary takeFrom(ExecutionContext context, RunInput<?> input) {
    Unpacker in = new Unpacker(Base64.getDecoder().decode(context.getString(KEY)));
    InputSummary summary =
        new InputSummary(in.integer(), in.number(), Verdicts.unpack(in.bytes()).problems());
    if (input instanceof InventoryInput inventory) {
      inventory.setDetected(in.list(InputSummary::unpackTable));
    } else if (input instanceof ProvisionInput tables) {
      tables.setDetected(in.list(InputSummary::unpackTable));
    } else if (input instanceof MigrationInput migration) {
      migration.setPassedOver(in.number());
    }
    return summary;
  }

  private static void pack(List<DetectedTable> tables, Packer out) {
    out.number(tables.size());
    tables.forEach(table -> pack(table, out));
  }

  private static void pack(DetectedTable table, Packer out) {
    out.number(table.columns().size());
    table.columns().forEach((column, header) -> out.text(column).text(header));
    out.text(table.file()).text(table.form()).number(table.headerLine());
  }

  private static DetectedTable unpackTable(Unpacker in) {
    Map<String, String> columns = new LinkedHashMap<>();
    for (int left = in.integer(); left > 0; left--) {
      columns.put(in.text(), in.text());
    }
    return new DetectedTable(in.text(), in.text(), in.number(), columns);
  }
}
