package org.mcfleet.writers.tree;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.XmlAttribute;
import org.mcfleet.model.XmlElement;
import org.mcfleet.validator.tags.Note;

/**
 * An element, with the comments that stand before it, so that they move with it. Look-ups by name
 * see only children of this element's own namespace. Not thread-safe.
 */
public final class Element {
  final String namespace;
  final String prefix;
  private final int line;
  private String name;
  private List<XmlAttribute> attributes = List.of();
  private List<Element> children = List.of();

  /** The text between the previous tag and this element. */
  String textBefore = "";

  /** The text after the last child: with no children, the value. */
  String text = "";

  /** The notes in the text before this element, in the text at its end, and after a root. */
  List<Note> notesBefore = List.of();

  List<Note> notesAtEnd = List.of();
  List<Note> notesAfter = List.of();

  /** The line on which the element was last written. */
  int writtenLine;

  Element(String namespace, String prefix, String name, int line) {
    this.namespace = namespace;
    this.prefix = prefix;
    this.name = name;
    this.line = line;
  }

  /** A new, unattached element of the same namespace, which problems place at this one's line. */
  public Element create(String newName) {
    return new Element(namespace, prefix, newName, line);
  }

  /** Appends a new child that holds a value, or nothing yet, and returns it. */
  public Element append(String newName, String value) {
    Element child = create(newName);
    child.text = value;
    add(child);
    return child;
  }

  /** Gives this empty element the attributes and content of one that the settings describe. */
  public void fillFrom(XmlElement given) {
    text = given.text();
    given
        .attributes()
        .forEach(it -> add(new XmlAttribute(it.namespace(), it.prefix(), it.name(), it.value())));
    for (XmlElement child : given.children()) {
      boolean own = child.namespace().equals(namespace);
      Element copy =
          new Element(child.namespace(), own ? prefix : child.prefix(), child.name(), line);
      copy.fillFrom(child);
      add(copy);
    }
  }

  public String namespace() {
    return namespace;
  }

  public String prefix() {
    return prefix;
  }

  public String name() {
    return name;
  }

  public void rename(String newName) {
    name = newName;
  }

  /** The line in the source, counted from 1 at the start of its document. */
  public int line() {
    return line;
  }

  /** The text without the white space around it. */
  public String value() {
    return text.trim();
  }

  /** The text exactly as it stands. */
  public String text() {
    return text;
  }

  /** All the text that stands directly in this element, before, between and after its children. */
  public String allText() {
    StringBuilder all = new StringBuilder();
    children.forEach(child -> all.append(child.textBefore));
    return all.append(text).toString();
  }

  public void setText(String newText) {
    text = newText;
  }

  /** Whether there is text beside child elements. */
  public boolean isMixed() {
    for (int i = 0; i < children.size(); i++) {
      if (!isSpace(children.get(i).textBefore)) {
        return true;
      }
    }
    return !children.isEmpty() && !isSpace(text);
  }

  /** The children, of any namespace. Change them through this element only. */
  public List<Element> children() {
    return children;
  }

  public List<Element> children(String childName) {
    List<Element> named = new ArrayList<>(2);
    for (int i = 0; i < children.size(); i++) {
      if (owns(children.get(i), childName)) {
        named.add(children.get(i));
      }
    }
    return named;
  }

  public @Nullable Element child(String childName) {
    for (int i = 0; i < children.size(); i++) {
      if (owns(children.get(i), childName)) {
        return children.get(i);
      }
    }
    return null;
  }

  /** The elements that these names lead to, one name a level, in document order. */
  public List<Element> select(String... names) {
    List<Element> found = new ArrayList<>();
    select(names, 0, found);
    return found;
  }

  private void select(String[] names, int level, List<Element> found) {
    if (level == names.length) {
      found.add(this);
      return;
    }
    for (int i = 0; i < children.size(); i++) {
      if (owns(children.get(i), names[level])) {
        children.get(i).select(names, level + 1, found);
      }
    }
  }

  /** The value of the first child of that name, or an empty string. */
  public String valueOf(String childName) {
    Element child = child(childName);
    return child == null ? "" : child.value();
  }

  /** Whether the other element is of this one's namespace. */
  public boolean owns(Element other) {
    return other.namespace.equals(namespace);
  }

  private boolean owns(Element other, String otherName) {
    return other.name.equals(otherName) && owns(other);
  }

  public void add(Element child) {
    add(children.size(), child);
  }

  public void add(int index, Element child) {
    if (children.isEmpty()) {
      children = new ArrayList<>(4);
    }
    children.add(index, child);
  }

  public void removeAll(Collection<Element> unwanted) {
    if (!children.isEmpty() && !unwanted.isEmpty()) {
      children.removeAll(unwanted.size() > 8 ? new HashSet<>(unwanted) : unwanted);
    }
  }

  /** Sorts the children, keeping the order of those that compare as equal. */
  public void sort(Comparator<Element> order) {
    if (!children.isEmpty()) {
      children.sort(order);
    }
  }

  /** The attributes and namespace declarations, in order. */
  public List<XmlAttribute> attributes() {
    return attributes;
  }

  /** The value of an unqualified attribute. */
  public @Nullable String attribute(String attributeName) {
    for (int i = 0; i < attributes.size(); i++) {
      if (attributes.get(i).is(attributeName)) {
        return attributes.get(i).value();
      }
    }
    return null;
  }

  public void setAttribute(String attributeName, String value) {
    XmlAttribute attribute = new XmlAttribute("", "", attributeName, value);
    for (int i = 0; i < attributes.size(); i++) {
      if (attributes.get(i).is(attributeName)) {
        attributes.set(i, attribute);
        return;
      }
    }
    add(attribute);
  }

  public void add(XmlAttribute attribute) {
    if (attributes.isEmpty()) {
      attributes = new ArrayList<>(4);
    }
    attributes.add(attribute);
  }

  /** Removes the attributes that pass the test, and says whether there were any. */
  public boolean removeAttributes(Predicate<XmlAttribute> unwanted) {
    return !attributes.isEmpty() && attributes.removeIf(unwanted);
  }

  /** Takes the indentation of another element. */
  public void indentLike(Element other) {
    textBefore = other.textBefore;
  }

  /** A new element that has this one as its only child, and the notes that were around it. */
  public Element wrapIn(String newName) {
    Element parent = create(newName);
    parent.notesBefore = notesBefore;
    parent.notesAfter = notesAfter;
    notesBefore = List.of();
    notesAfter = List.of();
    parent.add(this);
    return parent;
  }

  /** Takes over the comments of an element that is about to go. */
  public void inheritNotes(Element leaving) {
    List<Note> notes = new ArrayList<>(leaving.notesBefore);
    notes.addAll(leaving.notesAtEnd);
    notes.addAll(notesBefore);
    notesBefore = notes;
    leaving.notesBefore = List.of();
    leaving.notesAtEnd = List.of();
  }

  /** Repeats the namespace declarations of a parent that this element leaves: text may use them. */
  public void inheritDeclarations(Element parent) {
    for (XmlAttribute attribute : parent.attributes) {
      if (attribute.isDeclaration() && attributes.stream().noneMatch(attribute::clashesWith)) {
        add(attribute);
      }
    }
  }

  static boolean isSpace(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > ' ') {
        return false;
      }
    }
    return true;
  }
}
