package org.mcfleet.writers.dialect;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.DocumentSettings;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Subject;
import org.mcfleet.model.UeDefaults;
import org.mcfleet.validator.Validator;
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
    this.validator = validator;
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
    Draft draft = read(xml, start);
    if (draft == null) {
      return Migrated.unreadable(whyUnreadable(xml, start));
    }
    DocumentPath shown = shownPath(draft, file);
    List<String> used = rewrite(draft, shown, FileNames.lastOf(file));
    if (store == null && shown != null && FileNames.pathShownBy(newName, draft.kind).isEmpty()) {
      Placing.nameOwner(draft, shown);
    }
    // A document that needs nothing keeps its layout, so an export comes back with the same bytes.
    TreeWriter.Written written =
        draft.changes.isEmpty() ? TreeWriter.asRead(draft.root) : TreeWriter.laidOut(draft.root);
    Verdict verdict = new Verdict(draft, written, validator);
    Migrated.Placed placed = null;
    List<Subject> subjects = List.of();
    if (store != null && draft.kind.isStored()) {
      if (!draft.findings.anyError()) {
        placed = Placing.place(draft, written, shown, store);
        subjects = placed == null ? subjects : placed.facts().subjects();
      } else if (verdict.identityIsSound() && !draft.nameIsUnread) {
        subjects = Facts.subjectsOf(draft.root, draft.kind, shown, store);
      }
    }
    List<Problem> problems = draft.findings.problems();
    problems.sort(Comparator.comparingLong(problem -> problem.position().line()));
    byte[] rewritten = placed == null ? written.bytes() : placed.document().bytes();
    byte[] bytes = draft.findings.anyError() ? null : rewritten;
    return new Migrated(
        draft.kind, draft.dialect, bytes, placed, subjects, draft.changes, used, problems);
  }

  /** The domain that a document will name once it is migrated, if it names a well-formed one. */
  public Optional<String> domainOf(byte[] xml) {
    Draft draft = read(xml, Position.NOWHERE);
    if (draft == null) {
      return Optional.empty();
    }
    rewrite(draft, null, "");
    Element holder =
        switch (draft.kind) {
          case UE_CONFIG, UE_INIT_CONFIG -> draft.root;
          case SERVICE_CONFIG -> draft.root.child(Grammar.SERVICE_PARAMETERS);
          default -> null;
        };
    return Optional.ofNullable(holder)
        .map(element -> element.attribute("domain"))
        .map(String::trim)
        .filter(Domain::isName);
  }

  private static @Nullable Draft read(byte[] xml, Position start) {
    try {
      Element root = TreeReader.read(xml);
      DocumentKind kind = Grammar.kindOfRoot(root.namespace(), root.name()).orElse(null);
      return kind == null ? null : new Draft(kind, root, start);
    } catch (XMLStreamException e) {
      return null; // The validator meets the same fault, and explains it.
    }
  }

  /** What else the validator finds on the way to the fault may be no more than the dialect. */
  private List<Problem> whyUnreadable(byte[] xml, Position start) {
    List<Problem> all = validator.validate(xml, start).problems();
    List<Problem> ofXml =
        all.stream().filter(problem -> problem.code().startsWith("xml-")).toList();
    return ofXml.isEmpty() ? all : ofXml;
  }

  private List<String> rewrite(Draft draft, @Nullable DocumentPath shown, String fileName) {
    switch (draft.kind) {
      case UE_CONFIG ->
          draft.root.children("on-network").forEach(block -> Relaying.unwrapLists(draft, block));
      case SERVICE_CONFIG -> ServiceRoot.arrange(draft);
      default -> {}
    }
    outlines.conform(draft);
    List<String> used = replacements.applyTo(draft);
    Repairs.flags(draft);
    if (draft.kind.isForDevices()) {
      identities.resolve(draft, shown, fileName);
    }
    switch (draft.kind) {
      case UE_CONFIG -> {
        draft.root.children("on-network").forEach(block -> Relaying.removeDummies(draft, block));
        Repeats.merge(draft);
      }
      case UE_INIT_CONFIG -> Repairs.plmns(draft);
      case MCVIDEOINFO -> Repairs.requestTypes(draft, draft.root);
      default -> {}
    }
    return used;
  }

  private static @Nullable DocumentPath shownPath(Draft draft, String file) {
    DocumentPath shown = FileNames.pathShownBy(file, draft.kind).orElse(null);
    if (shown == null || shown.kind() == draft.kind) {
      return shown;
    }
    draft.findings.error(
        DialectProblem.PATH_OF_OTHER_KIND,
        draft.root,
        "It is a " + draft.kind + ", but lies in the tree of " + shown.kind().applicationId() + ".",
        "Move it to the tree of " + draft.kind.applicationId() + ", or out of any.");
    return null;
  }
}
