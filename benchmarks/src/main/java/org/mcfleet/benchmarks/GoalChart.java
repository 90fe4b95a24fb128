package org.mcfleet.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.mcfleet.benchmarks.Scorecard.Score;

/** An SVG chart in which each figure's bar starts at its goal, and goes right if it is better. */
final class GoalChart {
  private static final int WIDTH = 1060;
  private static final int ROW = 20;
  private static final int TOP = 30;
  private static final int LABELS_END = 560;
  private static final int GOAL = 740;

  /** The scale is logarithmic, so that half and twice are equally far from the goal. */
  private static final int DOUBLING = 80;

  private static final int MOST_DOUBLINGS = 2;

  private final XMLStreamWriter svg;

  private GoalChart(XMLStreamWriter svg) {
    this.svg = svg;
  }

  static void write(List<Score> scores, Path file) throws IOException, XMLStreamException {
    try (OutputStream out = Files.newOutputStream(file)) {
      XMLStreamWriter svg = XMLOutputFactory.newFactory().createXMLStreamWriter(out, UTF_8.name());
      new GoalChart(svg).draw(scores);
      svg.close();
    }
  }

  private void draw(List<Score> scores) throws XMLStreamException {
    int height = TOP + ROW * scores.size() + ROW / 2;
    svg.writeStartElement("svg");
    svg.writeAttribute("xmlns", "http://www.w3.org/2000/svg");
    svg.writeAttribute("viewBox", "0 0 " + WIDTH + " " + height);
    svg.writeAttribute("font-family", "sans-serif");
    svg.writeAttribute("font-size", "12");
    box(0, 0, WIDTH, height, "#fff");
    gridLine(0.5, "half as good", height);
    gridLine(1, "the goal", height);
    gridLine(2, "twice as good", height);
    int y = TOP;
    for (Score score : scores) {
      int end = xOf(score.margin());
      text(LABELS_END, y + 14, "end", score.work().replace("`", ""));
      box(
          Math.min(GOAL, end),
          y + 3,
          Math.max(1, Math.abs(end - GOAL)),
          ROW - 6,
          score.isMet() ? "#0072b2" : "#d55e00");
      text(
          Math.max(GOAL, end) + 6,
          y + 14,
          "start",
          MarkdownTable.ratio(score.figure()) + " (" + score.goalInWords() + ")");
      y += ROW;
    }
    svg.writeEndElement();
    svg.writeCharacters("\n");
  }

  private static int xOf(double margin) {
    double doublings = Math.log(margin) / Math.log(2);
    return GOAL + (int) (DOUBLING * Math.max(-MOST_DOUBLINGS, Math.min(MOST_DOUBLINGS, doublings)));
  }

  private void gridLine(double margin, String label, int height) throws XMLStreamException {
    box(xOf(margin), TOP - 4, 1, height - TOP, margin == 1 ? "#444" : "#ddd");
    text(xOf(margin), TOP - 10, "middle", label);
  }

  private void box(int x, int y, int width, int height, String colour) throws XMLStreamException {
    start("rect", x, y);
    svg.writeAttribute("width", String.valueOf(width));
    svg.writeAttribute("height", String.valueOf(height));
    svg.writeAttribute("fill", colour);
    svg.writeEndElement();
  }

  private void text(int x, int y, String anchor, String text) throws XMLStreamException {
    start("text", x, y);
    svg.writeAttribute("text-anchor", anchor);
    svg.writeCharacters(text);
    svg.writeEndElement();
  }

  private void start(String element, int x, int y) throws XMLStreamException {
    svg.writeCharacters("\n");
    svg.writeStartElement(element);
    svg.writeAttribute("x", String.valueOf(x));
    svg.writeAttribute("y", String.valueOf(y));
  }
}
