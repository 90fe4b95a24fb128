package org.mcfleet.validator;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Release;
import org.mcfleet.validator.Table.Place;
import org.mcfleet.validator.grammar.Rule;
import org.mcfleet.validator.grammar.Text;
import org.mcfleet.validator.grammar.Trait;
import org.mcfleet.validator.grammar.ValueProblem;
import org.mcfleet.validator.grammar.ValueType;
import org.mcfleet.validator.tags.ParsedTags;
import org.mcfleet.validator.tags.PlainTags;
import org.mcfleet.validator.tags.Tags;

/**
 * The engine: follows a document's tags through its {@link Table}s. One thread uses one walk for
 * document after document, and a faultless element allocates nothing. See ValidatorBenchmark.
 */
final class Walk implements Findings.Leniency {
  private final Findings findings = new Findings();
  private final StructureFaults faults = new StructureFaults(findings);
  private final CrossValueChecks rules = new CrossValueChecks(findings);
  private final AttributeChecks attributes = new AttributeChecks(findings, rules);
  private final Frame[] frames = new Frame[Xml.DEPTH_LIMIT];
  private int depth;
  private @Nullable DocumentKind kind;
  private Release grammars = Release.R13;
  private boolean isLenient;
  private @Nullable Precedent making;

  Walk() {
    for (int i = 0; i < frames.length; i++) {
      frames[i] = new Frame();
    }
    findings.excuseBy(this);
  }

  /**
   * Sets how the next documents are read.
   *
   * @param lenient whether a fault in what came after Release 13 is only a warning
   */
  Walk under(Release release, boolean lenient) {
    grammars = release;
    isLenient = lenient;
    return this;
  }

  @Override
  public boolean excuses(Problem error) {
    return isLenient
        && depth > 0
        && requireNonNull(kind).firstRelease() == Release.R13
        && !error.code().startsWith("xml-")
        && !error.code().equals(DocumentProblem.TOO_MANY_PROBLEMS.code())
        && (frames[depth - 1].table.element.has(Trait.LATER_RELEASE)
            || ValueProblem.isLater(error.code()));
  }

  Validation check(byte[] xml, Position start, @Nullable String domain) {
    try {
      reset(start, domain);
      return read(new PlainTags(xml));
    } catch (XMLStreamException notPlain) {
      reset(start, domain);
      return Declared.addTo(parse(xml, start), xml, start);
    }
  }

  /** Walks a faultless document again, and keeps what is done with each value. It must be plain. */
  Optional<Precedent> precedentOf(byte[] xml, @Nullable String domain) {
    Precedent precedent = new Precedent(xml);
    try {
      making = precedent;
      reset(Position.NOWHERE, domain);
      read(precedent.tags());
      return Optional.of(precedent);
    } catch (XMLStreamException notPlain) {
      return Optional.empty();
    } finally {
      making = null;
    }
  }

  /** Whether one of this walk's precedents shows that a document is faultless. */
  boolean passes(byte[] xml, Precedent precedent, @Nullable String domain) {
    reset(Position.NOWHERE, domain);
    return precedent.check(xml) && findings.isEmpty();
  }

  private Validation parse(byte[] xml, Position start) {
    try (ParsedTags tags = new ParsedTags(Xml.reader(xml))) {
      return read(tags);
    } catch (XMLStreamException e) {
      // Woodstox enforces the depth limit, by an exception that has no type or place of its own.
      boolean tooDeep = depth == Xml.DEPTH_LIMIT && e.getLocation() == null;
      findings.add(
          tooDeep ? Xml.tooDeep(findings.at(frames[depth - 1].line)) : Xml.malformed(e, start));
      return new Validation(kind, findings.inOrder());
    }
  }

  private void reset(Position start, @Nullable String domain) {
    findings.reset(start);
    rules.reset(domain);
    kind = null;
    depth = 0;
  }

  private Validation read(Tags tags) throws XMLStreamException {
    Tables tables = openRoot(tags);
    if (tables != null) {
      follow(tags, tables);
    }
    return tables != null && findings.isEmpty()
        ? tables.faultless
        : new Validation(kind, findings.inOrder());
  }

  private @Nullable Tables openRoot(Tags tags) throws XMLStreamException {
    if (tags.next() == Tags.Event.DOCTYPE) {
      findings.add(Xml.doctype(findings.at(tags.line())));
      return null;
    }
    String namespace = tags.namespace();
    String name = tags.name();
    int line = tags.line();
    Tables tables = Tables.forRoot(namespace, name, grammars);
    if (tables == null) {
      faults.unknownRoot(namespace, name, line);
      return null;
    }
    kind = tables.faultless.kind();
    Table table = tables.root;
    if (!name.equals(table.element.name())) {
      faults.legacyRoot(name, table, line);
      table = requireNonNull(table.named(namespace, name, 0)).table();
    }
    open(tags, table, name, line, tables);
    return tables;
  }

  /** Reads to the end of the document, unless there are too many errors on the way. */
  private void follow(Tags tags, Tables tables) throws XMLStreamException {
    while (depth > 0) {
      boolean starts = tags.next() == Tags.Event.START;
      Frame frame = frames[depth - 1];
      if (frame.table.value == null) {
        checkNoText(tags, frame);
      } else if (starts) {
        frame.spoilt = true;
      } else if (!frame.spoilt) {
        checkValue(tags, frame, frame.table.value);
      }
      if (!starts) {
        end(frame);
        depth--;
      } else if (findings.isFull()) {
        faults.tooMany(tags.line());
        return;
      } else {
        start(tags, frame, tables);
      }
    }
    tags.next(); // Only now is it known that nothing follows the root.
  }

  private void start(Tags tags, Frame parent, Tables tables) throws XMLStreamException {
    String namespace = tags.namespace();
    String name = tags.name();
    int line = tags.line();
    Place place = parent.table.named(namespace, name, parent.next);
    Table table =
        place != null ? take(parent, place, name, line) : undeclared(parent, namespace, name, line);
    open(tags, table == Table.LAX ? tables.lax(namespace, name) : table, name, line, tables);
  }

  private Table undeclared(Frame parent, String namespace, String name, int line) {
    if (parent.table.isOpen()) {
      return parent.table;
    } else if (faults.isFormerChild(parent, namespace, name, line)) {
      return Table.SKIP;
    }
    Place place = parent.table.wildcardFor(namespace);
    if (place == null) {
      place = faults.stranger(parent, namespace, name, line);
    }
    return place == null ? Table.SKIP : take(parent, place, name, line);
  }

  private Table take(Frame parent, Place place, String name, int line) {
    if (place.rank() < parent.rank || (parent.seen & place.excludes()) != 0) {
      Place second = parent.table.after(place);
      if (second != null) {
        return take(parent, second, name, line);
      }
      faults.misplaced(parent, place, name, line);
    }
    parent.rank = place.rank();
    parent.next = place.next();
    parent.seen |= place.bit();
    return place.table();
  }

  private void open(Tags tags, Table table, String name, int line, Tables tables)
      throws XMLStreamException {
    Frame frame = frames[depth++];
    frame.open(table, name, line);
    if ((table.requiredAttributes > 0 || !tags.attributes().isEmpty()) && table != Table.SKIP) {
      attributes.check(tags, frame, tables, making);
    }
    if (table.rule != Rule.NONE) {
      rules.start(table.rule);
      if (making != null) {
        making.add(() -> rules.start(table.rule));
      }
    }
  }

  private void checkValue(Tags tags, Frame frame, ValueType type) throws XMLStreamException {
    checkValue(tags.text(), frame, type);
    if (making != null) {
      Frame kept = frame.copy();
      making.addText(type, frame.table.rule == Rule.NONE ? null : text -> rules.value(kept, text));
    }
  }

  private void checkValue(Text text, Frame frame, ValueType type) {
    if (!type.accepts(text)) {
      findings.add(rules.refused(frame, type.explain(frame.name, text, findings.at(frame.line))));
    } else if (frame.table.rule != Rule.NONE) {
      rules.value(frame, text);
    }
  }

  private void checkNoText(Tags tags, Frame frame) {
    Table table = frame.table;
    if (table.isChildless ? !table.isOpen() && !tags.text().isEmpty() : !tags.isBlank()) {
      faults.text(frame, tags.text().toString());
    }
  }

  private void end(Frame frame) {
    if ((frame.table.expected & ~frame.seen) != 0) {
      faults.missing(frame);
    }
    if (frame.table.rule != Rule.NONE) {
      rules.end(frame);
      if (making != null) {
        Frame kept = frame.copy();
        making.add(() -> rules.end(kept));
      }
    }
  }
}
