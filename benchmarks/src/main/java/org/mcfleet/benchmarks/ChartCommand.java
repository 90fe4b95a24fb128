package org.mcfleet.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import javax.xml.stream.XMLStreamException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "chart",
    description = "Draws the figures and goals in the saved output of other benchmarks.")
final class ChartCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "FILE.svg", description = "The chart to write.")
  Path chart = Path.of("goals.svg");

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "OUTPUT",
      description = "Of two figures for the same work, the later counts.")
  List<Path> outputs = List.of();

  @Override
  public Integer call() throws IOException, XMLStreamException {
    Scorecard scorecard = new Scorecard();
    for (Path output : outputs) {
      Files.readAllLines(output).forEach(scorecard::read);
    }
    if (scorecard.scores().isEmpty()) {
      System.err.println("There is no figure with a goal in " + outputs + ".");
      return 1;
    }
    System.out.print(scorecard.table());
    GoalChart.write(scorecard.scores(), chart);
    return 0;
  }
}
