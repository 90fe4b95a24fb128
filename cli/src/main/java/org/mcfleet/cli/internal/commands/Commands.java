package org.mcfleet.cli.internal.commands;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The list of commands. */
public final class Commands {
  private Commands() {}

  /** Every command by name, in the order of the help. */
  private static Map<String, Supplier<Subcommand>> all() {
    // Unlike a constructor reference, a lambda loads its class only when it is called.
    Map<String, Supplier<Subcommand>> all = new LinkedHashMap<>();
    all.put("provision", () -> new ProvisionCommand());
    all.put("migrate", () -> new MigrateCommand());
    all.put("apply", () -> new ApplyCommand());
    all.put("validate", () -> new ValidateCommand());

    all.put("show", () -> new ShowCommand());
    all.put("get", () -> new GetCommand());
    all.put("list", () -> new ListCommand());
    all.put("export", () -> new ExportCommand());
    all.put("runs", () -> new RunsCommand());
    all.put("changes", () -> new ChangesCommand());
    all.put("diff", () -> new DiffCommand());
    all.put("rollback", () -> new RollbackCommand());
    all.put("remove", () -> new RemoveCommand());
    all.put("block", () -> new BlockCommand());
    all.put("unblock", () -> new UnblockCommand());
    all.put("blocks", () -> new BlocksCommand());
    all.put("gc", () -> new GcCommand());
    all.put("copy", () -> new CopyCommand());
    all.put("worker", () -> new WorkerCommand());
    all.put("serve", () -> new ServeCommand());
    all.put("status", () -> new StatusCommand());
    all.put("push", () -> new PushCommand());
    all.put("init", () -> new InitCommand());
    return all;
  }

  /** Picocli inspects each command that it is given, so a known command is given alone. */
  static List<Subcommand> neededFor(String... args) {
    Map<String, Supplier<Subcommand>> all = all();
    Supplier<Subcommand> named = args.length == 0 ? null : all.get(args[0]);
    return named != null ? List.of(named.get()) : all.values().stream().map(Supplier::get).toList();
  }
}
