package org.mcfleet.cli.internal.output;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.Duration;
import java.util.Locale;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.mcfleet.jobs.RunProgress;

/**
 * Shows a run's progress on standard error: bars on a terminal, a line a chunk in the verbose log,
 * and notices anywhere.
 */
public final class ProgressBars implements RunProgress, AutoCloseable {
  private static final System.Logger LOG = System.getLogger("mcfleet");
  private static final int WIDTH = 79;

  private final Console console;
  private @Nullable ProgressBar bar;

  public ProgressBars(Console console) {
    this.console = console;
  }

  @Override
  public void staged(long records, double share) {
    LOG.log(System.Logger.Level.INFO, "Staged records: " + records);
    show("Reading", records, share > 0 ? Math.max(records, Math.round(records / share)) : -1);
  }

  @Override
  public void checking() {
    if (bar != null) {
      bar.maxHint(bar.getCurrent());
      close();
      console.err().println("Checking the fleet...");
    }
  }

  @Override
  public void loaded(long documents, long total) {
    LOG.log(System.Logger.Level.INFO, "Loaded documents: " + documents);
    show("Writing", documents, total);
  }

  @Override
  public void notice(String sentence) {
    close();
    console.err().println(sentence);
  }

  private void show(String task, long done, long total) {
    // Work that ends with its first chunk needs no bar.
    if (!console.isTerminal() || (bar == null && done == total)) {
      return;
    }
    if (bar == null) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(task)
              .setInitialMax(total)
              .startsFrom(done, Duration.ZERO)
              .setStyle(ProgressBarStyle.ASCII)
              .showSpeed(new DecimalFormat("0", DecimalFormatSymbols.getInstance(Locale.ROOT)))
              .setUpdateIntervalMillis(250)
              .setConsumer(new ConsoleProgressBarConsumer(console.err(), WIDTH))
              .build();
    }
    bar.maxHint(total).stepTo(done);
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      bar = null;
    }
  }
}
