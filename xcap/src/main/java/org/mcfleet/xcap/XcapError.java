package org.mcfleet.xcap;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.mcfleet.model.Problem;
import org.mcfleet.model.ProblemCode;
import org.mcfleet.planner.PlanProblem;
import org.mcfleet.planner.edit.EditProblem;
import org.mcfleet.validator.DocumentProblem;
import org.mcfleet.validator.grammar.ValueProblem;
import org.mcfleet.writers.tree.Element;
import org.mcfleet.writers.tree.TreeReader;
import org.mcfleet.xcap.internal.ProtocolXml;

/**
 * Why a server refused a change (RFC 4825, section 11).
 *
 * @param element such as {@code constraint-failure}
 * @param phrase the standard's words for the fault where it has some, and otherwise the server's
 */
public record XcapError(String element, String phrase) {
  public static final String CONTENT_TYPE = "application/xcap-error+xml";

  private static final int MOST_DETAILS = 20;
  private static final String CONSTRAINT = "constraint-failure";
  private static final Pattern CODE = Pattern.compile(" \\[([a-z-]+)\\] ?-->");
  private static final Set<String> CLASHES =
      Set.of(EditProblem.PUBLISHED_ELSEWHERE.code(), PlanProblem.RANGES_CROSS.code());
  private static final Set<String> MALFORMED =
      Set.of(
          DocumentProblem.XML_MALFORMED.code(),
          DocumentProblem.XML_DOCTYPE.code(),
          DocumentProblem.XML_TOO_DEEP.code());

  /** The document for some errors. It has room for one, so all of them follow as comments. */
  public static byte[] document(List<Problem> errors) {
    XcapError first = of(errors);
    return ProtocolXml.bytes(
        "xcap-error",
        xml -> {
          xml.empty(first.element);
          xml.attribute("phrase", printable(first.phrase));
          for (Problem error : errors.subList(0, Math.min(errors.size(), MOST_DETAILS))) {
            xml.comment(printable(describe(error)) + " [" + error.code() + "]");
          }
        });
  }

  /** What another server said, if that is an error document. */
  public static Optional<XcapError> read(byte[] xml) {
    try {
      Element root = TreeReader.read(xml);
      return root.children().stream()
          .filter(child -> root.name().equals("xcap-error"))
          .findFirst()
          .map(
              child ->
                  new XcapError(
                      printable(child.name()),
                      printable(Objects.requireNonNullElse(child.attribute("phrase"), ""))));
    } catch (XMLStreamException e) {
      return Optional.empty();
    }
  }

  /**
   * Whether an error document says only that another document is in the way: with the standard's
   * element for that, or with the codes that {@link #document} writes.
   */
  public static boolean isClash(byte[] xml) {
    List<String> codes =
        CODE.matcher(new String(xml, UTF_8)).results().map(found -> found.group(1)).toList();
    return read(xml)
        .filter(
            error ->
                error.element.equals("uniqueness-failure")
                    || (!codes.isEmpty() && CLASHES.containsAll(codes)))
        .isPresent();
  }

  private static XcapError of(List<Problem> errors) {
    for (Problem error : errors) {
      if (MALFORMED.contains(error.code())) {
        return new XcapError("not-well-formed", describe(error));
      }
    }
    for (Problem error : errors) {
      if (!error.phrase().isEmpty()) {
        return new XcapError(CONSTRAINT, error.phrase());
      }
    }
    Problem first = errors.get(0);
    return new XcapError(
        isOfSchema(first) ? "schema-validation-error" : CONSTRAINT, describe(first));
  }

  // Of what the validator finds, all but the schema's own rules have a phrase.
  private static boolean isOfSchema(Problem error) {
    return Stream.<ProblemCode[]>of(DocumentProblem.values(), ValueProblem.values())
        .flatMap(Stream::of)
        .anyMatch(code -> code.code().equals(error.code()));
  }

  private static String describe(Problem error) {
    long line = error.position().line();
    return (line == 0 ? "" : "line " + line + ": ")
        + (error.field().isEmpty() ? "" : error.field() + ": ")
        + error.explanation();
  }

  /** The text without what XML cannot hold or a terminal would obey. */
  private static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", "?");
  }
}
