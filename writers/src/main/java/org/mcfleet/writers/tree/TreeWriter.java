package org.mcfleet.writers.tree;

import static org.mcfleet.writers.tree.XmlBytes.Role.ATTRIBUTE;
import static org.mcfleet.writers.tree.XmlBytes.Role.MARKUP;
import static org.mcfleet.writers.tree.XmlBytes.Role.TEXT;

import java.util.ArrayList;
import java.util.List;
import javax.xml.XMLConstants;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.XmlAttribute;
import org.mcfleet.validator.tags.Note;

/** Writes a tree as UTF-8. Every name keeps its namespace, wherever its element has been moved. */
public final class TreeWriter {
  /** The first line of every document that is written. */
  public static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>";

  private final XmlBytes out = new XmlBytes();
  private final List<XmlAttribute> bindings = new ArrayList<>();
  private final Element root;

  private int tailStart = -1;

  /** A document's bytes, and where the part begins that says nothing of its identity. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, changed or copied.
  public record Written(byte[] bytes, int tailStart) {
    public Document at(DocumentPath path) {
      return new Document(path, bytes, tailStart);
    }
  }

  private TreeWriter(Element root) {
    this.root = root;
  }

  /** Writes the tree with the white space that it was read with. */
  public static Written asRead(Element root) {
    return new TreeWriter(root).document(false);
  }

  /**
   * Writes the root's own vocabulary one element a line. What is foreign, or mixed with text, keeps
   * its white space.
   */
  public static Written laidOut(Element root) {
    return new TreeWriter(root).document(true);
  }

  private Written document(boolean layOut) {
    out.addName(DECLARATION);
    onOwnLines(root.notesBefore, 0);
    newLine(0);
    element(root, 0, layOut);
    onOwnLines(root.notesAfter, 0);
    newLine(0);
    return new Written(out.toArray(), tailStart < 0 ? out.size() : tailStart);
  }

  private void element(Element element, int depth, boolean layOut) {
    if (depth == 1 && tailStart < 0 && isSettings(element)) {
      tailStart = out.size();
    }
    int outer = startTag(element);
    List<Element> children = element.children();
    if (children.isEmpty() && element.text.isEmpty() && element.notesAtEnd.isEmpty()) {
      out.add('/').add('>');
      unbind(outer);
      return;
    }
    out.add('>');
    boolean fresh = layOut && !children.isEmpty() && root.owns(element) && !keepsSpace(element);
    for (int i = 0; i < children.size(); i++) {
      Element child = children.get(i);
      if (fresh) {
        onOwnLines(child.notesBefore, depth + 1);
        newLine(depth + 1);
      } else {
        text(child.textBefore, child.notesBefore);
      }
      element(child, depth + 1, fresh);
    }
    if (fresh) {
      onOwnLines(element.notesAtEnd, depth + 1);
      newLine(depth);
    } else {
      text(element.text, element.notesAtEnd);
    }
    endTag(element, outer);
  }

  private static boolean isSettings(Element element) {
    return element.name().equals("common") || element.name().equals("on-network");
  }

  private static boolean keepsSpace(Element element) {
    List<XmlAttribute> attributes = element.attributes();
    for (int i = 0; i < attributes.size(); i++) {
      if (attributes.get(i).name().equals("space") && attributes.get(i).prefix().equals("xml")) {
        return true;
      }
    }
    return element.isMixed();
  }

  /** Writes all but the tag's closing bracket, and returns the number of bindings outside it. */
  private int startTag(Element element) {
    int outer = bindings.size();
    element.writtenLine = out.line();
    out.add('<');
    name(element);
    List<XmlAttribute> attributes = element.attributes();
    for (int i = 0; i < attributes.size(); i++) {
      XmlAttribute attribute = attributes.get(i);
      attribute(attribute);
      if (attribute.isDeclaration()) {
        bindings.add(attribute);
      }
    }
    bind(element.prefix, element.namespace);
    for (int i = 0; i < attributes.size(); i++) {
      if (!attributes.get(i).prefix().isEmpty()) {
        bind(attributes.get(i).prefix(), attributes.get(i).namespace());
      }
    }
    return outer;
  }

  private void endTag(Element element, int outer) {
    out.add('<').add('/');
    name(element);
    out.add('>');
    unbind(outer);
  }

  private void name(Element element) {
    if (!element.prefix.isEmpty()) {
      out.addName(element.prefix).add(':');
    }
    out.addName(element.name());
  }

  private void attribute(XmlAttribute attribute) {
    out.add(' ').add(attribute.qualifiedName(), MARKUP).add('=').add('"');
    out.add(attribute.value(), ATTRIBUTE).add('"');
  }

  private void bind(String prefix, String namespace) {
    if (!namespaceOf(prefix).equals(namespace)) {
      XmlAttribute declaration = XmlAttribute.declaring(prefix, namespace);
      attribute(declaration);
      bindings.add(declaration);
    }
  }

  private String namespaceOf(String prefix) {
    for (int i = bindings.size() - 1; i >= 0; i--) {
      if (bindings.get(i).name().equals(prefix)) {
        return bindings.get(i).value();
      }
    }
    return prefix.equals(XMLConstants.XML_NS_PREFIX) ? XMLConstants.XML_NS_URI : "";
  }

  private void unbind(int outer) {
    while (bindings.size() > outer) {
      bindings.remove(bindings.size() - 1);
    }
  }

  private void onOwnLines(List<Note> notes, int depth) {
    for (int i = 0; i < notes.size(); i++) {
      newLine(depth);
      out.add(notes.get(i).markup(), MARKUP);
    }
  }

  private void text(String text, List<Note> notes) {
    int done = 0;
    for (int i = 0; i < notes.size(); i++) {
      int at = Math.max(done, Math.min(notes.get(i).offset(), text.length()));
      out.add(text.substring(done, at), TEXT).add(notes.get(i).markup(), MARKUP);
      done = at;
    }
    out.add(done == 0 ? text : text.substring(done), TEXT);
  }

  private void newLine(int depth) {
    out.newLine(2 * depth);
  }
}
