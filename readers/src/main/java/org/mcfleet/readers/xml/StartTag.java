package org.mcfleet.readers.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * As much of a start tag as splitting needs. The name holds one character for each byte.
 *
 * @param declared the namespace declarations in the tag itself
 */
record StartTag(String name, List<Binding> declared, boolean isEmpty) {
  private static final String XMLNS = "xmlns";

  /** Reads a tag whose quotes are known to pair up, from its {@code <} to after its {@code >}. */
  static StartTag read(byte[] bytes, int start, int end) {
    int nameEnd = nameEnd(bytes, start + 1, end);
    List<Binding> declared = new ArrayList<>(2);
    int word = nameEnd;
    for (int i = nameEnd; i < end; i++) {
      if (bytes[i] == '"' || bytes[i] == '\'') {
        int close = i + 1;
        while (bytes[close] != bytes[i]) {
          close++;
        }
        String attribute = bytes[word] == 'x' ? text(bytes, word, nameEnd(bytes, word, i)) : "";
        if (attribute.equals(XMLNS) || attribute.startsWith(XMLNS + ":")) {
          String prefix = attribute.substring(Math.min(attribute.length(), XMLNS.length() + 1));
          declared.add(new Binding(prefix, text(bytes, i, close + 1)));
        }
        i = close;
      } else if (isSpace(bytes[i - 1]) && !isSpace(bytes[i]) && bytes[i] != '=') {
        word = i;
      }
    }
    return new StartTag(text(bytes, start + 1, nameEnd), declared, bytes[end - 2] == '/');
  }

  static int nameEnd(byte[] bytes, int start, int end) {
    int i = start;
    while (i < end && !endsName(bytes[i])) {
      i++;
    }
    return i;
  }

  static boolean endsName(int b) {
    return isSpace(b) || b == '>' || b == '/' || b == '=' || b == '"' || b == '\'';
  }

  static boolean isSpace(int b) {
    return b == ' ' || b == '\n' || b == '\t' || b == '\r';
  }

  String localName() {
    return name.substring(name.indexOf(':') + 1);
  }

  /** The bindings in force around this element that it does not replace. */
  List<Binding> inheritedFrom(List<Binding> scope) {
    if (scope.isEmpty() || declared.isEmpty()) {
      return scope;
    }
    List<Binding> inherited = new ArrayList<>();
    for (Binding binding : scope) {
      if (find(declared, binding.prefix()) == null) {
        inherited.add(binding);
      }
    }
    return inherited;
  }

  String namespaceIn(List<Binding> scope) {
    String prefix = name.substring(0, Math.max(name.indexOf(':'), 0));
    Binding own = find(declared, prefix);
    Binding binding = own == null ? find(scope, prefix) : own;
    return binding == null ? "" : binding.namespace();
  }

  private static @Nullable Binding find(List<Binding> bindings, String prefix) {
    for (Binding binding : bindings) {
      if (binding.prefix().equals(prefix)) {
        return binding;
      }
    }
    return null;
  }

  private static String text(byte[] bytes, int start, int end) {
    return new String(bytes, start, end - start, ISO_8859_1);
  }
}
