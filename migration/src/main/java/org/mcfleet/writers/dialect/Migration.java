package org.mcfleet.writers.dialect;

import static org.mcfleet.validator.DocumentProblem.XML_DOCTYPE;
import static org.mcfleet.validator.DocumentProblem.XML_MALFORMED;
import static org.mcfleet.validator.DocumentProblem.XML_TOO_DEEP;
import static org.mcfleet.validator.DocumentProblem.XML_TOO_LARGE;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.DocumentSettings;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Release;
import org.mcfleet.model.Subject;
import org.mcfleet.model.UeDefaults;
import org.mcfleet.validator.DocumentProblem;
import org.mcfleet.validator.Validator;
import org.mcfleet.validator.grammar.Attribute;
import org.mcfleet.validator.grammar.Grammar;
import org.mcfleet.writers.derive.Facts;
import org.mcfleet.writers.export.FileNames;
import org.mcfleet.writers.tree.Element;
import org.mcfleet.writers.tree.TreeReader;
import org.mcfleet.writers.tree.TreeWriter;

/**
 * Rewrites documents of either dialect to the current one, and validates what it writes. The result
 * depends on the document alone, and migrating it again changes no byte. Thread-safe.
 */
public final class Migration {
  private static final List<String> OF_XML =
      Stream.of(XML_MALFORMED, XML_DOCTYPE, XML_TOO_LARGE, XML_TOO_DEEP)
          .map(DocumentProblem::code)
          .toList();

  private final Validator validator;
  private final Replacements replacements;
  private final Outlines outlines;
  private final Identities identities;

  /** A migration that fills from these settings, reads device IDs so, and then validates. */
  public Migration(
      Validator validator,
      DocumentSettings settings,
      UeDefaults ueDefaults,
      IdReader ids,
      Replacements replacements) {
    this.validator = validator.forSeries();
    this.replacements = replacements;
    this.outlines = new Outlines(new Fills(settings, ueDefaults, replacements));
    this.identities = new Identities(ids);
  }

  /**
   * Migrates one document, and gives it its path.
   *
   * @param start where it begins, from which problems and changes get their lines
   * @param file its file, with the folders above it, joined by {@code /}; empty out of a dump
   * @param store the domain of the store to place it in
   */
  public Migrated toStore(byte[] xml, Position start, String file, Domain store) {
    return migrate(xml, start, file, store, "");
  }

  /** The same with no place in a store, for a file of this name, which may have fewer folders. */
  public Migrated toFile(byte[] xml, Position start, String file, String name) {
    return migrate(xml, start, file, null, name);
  }

  private Migrated migrate(
      byte[] xml, Position start, String file, @Nullable Domain store, String newName) {
    WorkingCopy copy = read(xml, start);
    if (copy == null) {
      return Migrated.unreadable(whyUnreadable(xml, start));
    }
    DocumentPath shown = shownPath(copy, file);
    List<String> used = rewrite(copy, shown, FileNames.lastOf(file));
    if (store == null && shown != null && FileNames.pathShownBy(newName, copy.kind).isEmpty()) {
      Placing.nameOwner(copy, shown);
    }
    // A document that needs nothing keeps its layout, so an export comes back with the same bytes.
    TreeWriter.Written written =
        copy.changes.isEmpty() ? TreeWriter.asRead(copy.root) : TreeWriter.laidOut(copy.root);
    ResultCheck check = new ResultCheck(copy, written, validator);
    if (copy.findings.anyError()
        && copy.findings.problems().stream()
            .anyMatch(it -> it.code().equals(XML_MALFORMED.code()))) {
      // The source has what XML 1.0 cannot hold, and is told so as validate would.
      return Migrated.unreadable(whyUnreadable(xml, start));
    }
    Migrated.Placed placed = null;
    List<Subject> subjects = List.of();
    if (store != null && copy.kind.isStored()) {
      if (!copy.findings.anyError()) {
        placed = Placing.place(copy, written, shown, store);
        subjects = placed == null ? subjects : placed.facts().subjects();
      } else if (check.identityIsSound() && !copy.nameIsUnread) {
        subjects = Facts.subjectsOf(copy.root, copy.kind, shown, store);
      }
    }
    List<Problem> problems = copy.findings.problems();
    problems.sort(Comparator.comparingLong(problem -> problem.position().line()));
    byte[] rewritten = placed == null ? written.bytes() : placed.document().bytes();
    byte[] bytes = copy.findings.anyError() ? null : rewritten;
    return new Migrated(
        copy.kind, copy.dialect, bytes, placed, subjects, copy.changes, used, problems);
  }

  /** The domain that a document will name once it is migrated, if it names a well-formed one. */
  public Optional<String> domainOf(byte[] xml) {
    WorkingCopy copy = read(xml, Position.NOWHERE);
    if (copy == null) {
      return Optional.empty();
    }
    rewrite(copy, null, "");
    return domainIn(copy.root, GrammarNode.of(copy.kind)).map(String::trim).filter(Domain::isName);
  }

  /** The value of the first attribute that the grammar declares to be a domain. */
  private static Optional<String> domainIn(Element element, GrammarNode node) {
    for (Attribute attribute : node.element.attributes()) {
      if (attribute.type().isDomain()) {
        return Optional.ofNullable(element.attribute(attribute.name()));
      }
    }
    return node.children.stream()
        .flatMap(
            below ->
                Stream.ofNullable(element.child(below.name()))
                    .flatMap(child -> domainIn(child, below).stream()))
        .findFirst();
  }

  private static @Nullable WorkingCopy read(byte[] xml, Position start) {
    try {
      Element root = TreeReader.read(xml);
      DocumentKind kind = Grammar.kindOfRoot(root.namespace(), root.name()).orElse(null);
      return kind == null ? null : new WorkingCopy(kind, root, start);
    } catch (XMLStreamException e) {
      return null; // The validator meets the same fault, and explains it.
    }
  }

  /** What else the validator finds on the way to the fault may be no more than the dialect. */
  private List<Problem> whyUnreadable(byte[] xml, Position start) {
    List<Problem> all = validator.validate(xml, start).problems();
    List<Problem> ofXml = all.stream().filter(problem -> OF_XML.contains(problem.code())).toList();
    return ofXml.isEmpty() ? all : ofXml;
  }

  private List<String> rewrite(WorkingCopy copy, @Nullable DocumentPath shown, String fileName) {
    copy.form.prepare().accept(copy);
    if (validator.release() == Release.R19 && Grammar.differsByRelease(copy.kind)) {
      Raising.groupServers(copy, copy.root);
    }
    outlines.conform(copy);
    List<String> used = replacements.applyTo(copy);
    Repairs.flags(copy);
    if (copy.kind.isForDevices()) {
      identities.resolve(copy, shown, fileName);
    }
    copy.form.finish().accept(copy);
    return used;
  }

  private static @Nullable DocumentPath shownPath(WorkingCopy copy, String file) {
    DocumentPath shown = FileNames.pathShownBy(file, copy.kind).orElse(null);
    if (shown == null || shown.kind() == copy.kind) {
      return shown;
    }
    copy.findings.error(
        DialectProblem.PATH_OF_OTHER_KIND,
        copy.root,
        "It is a " + copy.kind + ", but lies in the tree of " + shown.kind().applicationId() + ".",
        "Move it to the tree of " + copy.kind.applicationId() + ", or out of any.");
    return null;
  }
}
