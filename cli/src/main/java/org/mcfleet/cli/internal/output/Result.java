package org.mcfleet.cli.internal.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Problems;

/**
 * What a command has to say. Problems go to standard error, and then either the summary's lines or
 * one JSON object go to standard output.
 */
public final class Result {
  private final Console console;
  private final @Nullable JsonObject json;
  private final List<String> summary = new ArrayList<>();
  private final Problems problems = new Problems();

  public Result(Console console, boolean asJson) {
    this.console = console;
    this.json = asJson ? new JsonObject(console.out()) : null;
  }

  public Problems problems() {
    return problems;
  }

  /** Adds a line to the summary, which is left out with {@code --json}. */
  public void say(String line) {
    summary.add(line);
  }

  /**
   * Gives the JSON object a member, unless it has one of that name. A value is null, a string,
   * number or boolean, or a map or iterable of values; anything else is written as its text.
   */
  public void member(String name, @Nullable Object value) {
    if (json != null) {
      json.write(name, value);
    }
  }

  /** Streams any number of items: as lines of standard output, or as a JSON array. */
  public <T> void list(
      String name, Iterable<T> items, Function<T, String> asLine, Function<T, Object> asJson) {
    if (json == null) {
      items.forEach(item -> console.out().println(asLine.apply(item)));
    } else {
      json.writeArray(name, items, asJson);
    }
  }

  public void finish() {
    ProblemText.print(problems, console.err());
    if (json == null) {
      summary.forEach(console.out()::println);
    } else {
      json.writeArray("problems", problems.first(), Result::asJson);
      json.close();
    }
    console.flush();
  }

  private static Map<String, Object> asJson(Problem problem) {
    Map<String, Object> members = new LinkedHashMap<>();
    members.put("severity", problem.severity());
    members.put("code", problem.code());
    members.put("file", problem.position().file());
    members.put("line", problem.position().line());
    members.put("field", problem.field());
    members.put("message", problem.explanation());
    members.put("phrase", problem.phrase());
    members.values().removeIf(value -> value.equals("") || value.equals(0L));
    return members;
  }
}
