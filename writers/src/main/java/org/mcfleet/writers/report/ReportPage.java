package org.mcfleet.writers.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Problems;
import org.mcfleet.model.Words;

/** Lays a report out. The page's size is bounded, whatever the size of the run. */
public final class ReportPage {
  private static final int MOST_CAUSES = 50;
  private static final int MOST_LINES = 40;

  private final Report report;
  private final Html page = new Html();

  private ReportPage(Report report) {
    this.report = report;
  }

  public static String of(Report report) {
    return new ReportPage(report).write();
  }

  private String write() {
    page.add(
        """
        <!DOCTYPE html>
        <html lang="en">
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>mcfleet: {}</title>
        """,
        report.headline());
    page.add("<style>\n" + styleSheet() + "</style>\n<main>\n");
    outcome();
    if (report.verdict() == Report.Verdict.BAD) {
      problems();
      if (!report.changes().isEmpty()) {
        changes("What it would have changed");
      }
    } else {
      changes("Changes by cause");
      problems();
    }
    RunChart.draw(report.recentRuns(), page);
    CoverageMap.draw(report.coverage(), page);
    return page.add("</main>\n</html>\n").toString();
  }

  private void outcome() {
    page.add(
        "<header class='{}'><p>mcfleet report</p><h1>{}</h1><dl>",
        report.verdict().name().toLowerCase(Locale.ROOT),
        report.headline());
    report
        .facts()
        .forEach((label, value) -> page.add("<div><dt>{}</dt><dd>{}</dd></div>", label, value));
    page.add("</dl></header>\n<ul class='counts'>");
    report
        .counts()
        .byName()
        .forEach(
            (name, count) ->
                page.add(
                    "<li class='{}'><b>{}</b> {} {}</li>",
                    count == 0 ? "none" : name,
                    Words.number(count),
                    name.equals("read") || name.equals("rejected") ? "records" : "documents",
                    name));
    page.add("</ul>\n");
  }

  private void changes(String heading) {
    List<Report.Cause> causes = report.changes();
    page.add("<section><h2>{}</h2>", heading);
    if (causes.isEmpty()) {
      page.add("<p class='note'>No document changes.</p></section>\n");
      return;
    }
    page.add("<table>");
    for (Report.Cause cause : causes.subList(0, Math.min(causes.size(), MOST_CAUSES))) {
      page.add(
          "<tr><td class='count'>{}</td><td class='cause'>{}</td><td class='note'>{}{}</td></tr>\n",
          Words.count(cause.count(), cause.noun()),
          cause.change(),
          String.join(", ", cause.examples()),
          cause.count() > cause.examples().size() ? ", …" : "");
    }
    page.add("</table>");
    if (causes.size() > MOST_CAUSES) {
      page.add(
          "<p class='note'>And {}.</p>", Words.count(causes.size() - MOST_CAUSES, "rarer cause"));
    }
    page.add("</section>\n");
  }

  private void problems() {
    List<Problems.Cause> causes = report.problems().causes();
    page.add("<section><h2>Problems by cause</h2>");
    if (causes.isEmpty()) {
      page.add("<p class='note'>No errors and no warnings.</p>");
    }
    for (Problems.Cause cause : causes) {
      page.add(
          "<h3><span class='{}'>{}</span> <code>{}</code></h3><table>",
          cause.severity(),
          Words.count(cause.count(), cause.severity().toString()),
          cause.code());
      for (Problem problem : cause.examples()) {
        page.add(
            "<tr><td class='where'>{}</td><td>{}{}{} <span class='note'>{}</span></td></tr>\n",
            problem.position(),
            problem.field().isEmpty() ? "" : problem.field() + ": ",
            problem.message(),
            problem.phrase().isEmpty() ? "" : " (" + problem.phrase() + ")",
            problem.remedy());
      }
      page.add("</table>");
      furtherLines(cause);
    }
    page.add("</section>\n");
  }

  private void furtherLines(Problems.Cause cause) {
    long more = cause.count() - cause.examples().size();
    if (more == 0) {
      return;
    }
    List<String> lines =
        report.problems().first().stream()
            .filter(
                problem ->
                    problem.code().equals(cause.code()) && problem.severity() == cause.severity())
            .skip(cause.examples().size())
            .limit(MOST_LINES)
            .map(problem -> problem.position().toString())
            .toList();
    page.add(
        "<p class='note'>And {} more{}{}</p>",
        Words.number(more),
        lines.isEmpty() ? "" : ": " + String.join(", ", lines),
        lines.isEmpty() || lines.size() == more ? "." : ", …");
  }

  private static String styleSheet() {
    try (InputStream in = ReportPage.class.getResourceAsStream("report.css")) {
      return new String(requireNonNull(in).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
