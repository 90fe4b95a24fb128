package org.mcfleet.writers.dialect;

import java.util.List;
import org.mcfleet.model.XmlAttribute;
import org.mcfleet.validator.grammar.Grammar;
import org.mcfleet.writers.tree.Element;

/** Makes a service configuration's parameters the first child of its root. */
final class ServiceRoot {

  private ServiceRoot() {}

  static void arrange(WorkingCopy copy) {
    Element root = copy.root;
    String rootName = copy.kind.root();
    if (root.name().equals(Grammar.SERVICE_PARAMETERS)) {
      copy.upgraded(Change.Rule.SERVICE_ROOT, root, "the root", "first in " + rootName);
      copy.root = root.wrapIn(rootName);
      root.removeAttributes(
          attribute ->
              attribute.isDeclaration()
                  && attribute.value().equals(root.namespace())
                  && attribute.name().equals(root.prefix()));
      return;
    }
    int moved = root.children(Grammar.SERVICE_PARAMETERS).size();
    for (Element extensions : root.children("anyExt")) {
      List<Element> found = extensions.children(Grammar.SERVICE_PARAMETERS);
      extensions.removeAll(found);
      for (Element parameters : found) {
        parameters.inheritDeclarations(extensions);
        root.add(moved++, parameters);
        copy.upgraded(Change.Rule.SERVICE_ROOT, parameters, "in anyExt", "first in " + rootName);
      }
      if (!found.isEmpty() && isEmpty(extensions)) {
        found.get(0).inheritNotes(extensions);
        root.removeAll(List.of(extensions));
      }
    }
  }

  private static boolean isEmpty(Element element) {
    return element.children().isEmpty()
        && element.value().isEmpty()
        && element.attributes().stream().allMatch(XmlAttribute::isDeclaration);
  }
}
