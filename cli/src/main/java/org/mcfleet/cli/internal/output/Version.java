package org.mcfleet.cli.internal.output;

import java.util.Objects;
import org.mcfleet.store.Schema;
import picocli.CommandLine.IVersionProvider;

/** What {@code --version} prints. The jar's manifest has {@code VERSION+COMMIT}. */
public final class Version implements IVersionProvider {
  public static String built() {
    return Objects.requireNonNullElse(
        Version.class.getPackage().getImplementationVersion(), "unknown+unknown");
  }

  @Override
  public String[] getVersion() {
    String[] parts = built().split("\\+", 2);
    return new String[] {
      "mcfleet " + parts[0], "commit " + parts[1], "store format " + Schema.FORMAT
    };
  }
}
