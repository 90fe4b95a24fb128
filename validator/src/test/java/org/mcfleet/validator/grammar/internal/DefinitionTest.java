package org.mcfleet.validator.grammar.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentKind.Scope;
import org.mcfleet.validator.grammar.Element;
import org.mcfleet.validator.grammar.Grammar;

class DefinitionTest {
  @ParameterizedTest
  @EnumSource
  void aKindsGeneratorIsOfItsScope(DocumentKind kind) {
    Scope generated =
        switch (Definition.of(kind).generator()) {
          case SPEECH_SETTINGS, VIDEO_SETTINGS, SECTION_FOR_DEVICES -> Scope.DEVICES;
          case SECTION_FOR_USER -> Scope.USER;
          case SECTION_FOR_GROUP -> Scope.GROUP;
          case SECTION_FOR_DOMAIN -> Scope.DOMAIN;
          case NONE -> Scope.NONE;
        };
    assertThat(generated).isEqualTo(kind.scope());
  }

  /** A misspelt name would match nothing, and a document would seem to list no groups. */
  @ParameterizedTest
  @EnumSource
  void aDefinitionNamesOnlyWhatItsGrammarDeclares(DocumentKind kind) {
    Definition definition = Definition.of(kind);
    Element root = Grammar.of(kind).root();
    assertThat(definition.groupPaths()).allMatch(names -> declares(root, names));
    if (kind.isStored()) {
      String id = definition.idElement();
      List<String> names =
          kind.scope() == Scope.USER ? List.of(Definition.COMMON, id) : List.of(id);
      assertThat(declares(root, names)).as("whether it declares %s", names).isTrue();
    }
    Shape shape = definition.shape();
    if (shape != null) {
      assertThat(
              Stream.of(shape.filled(), shape.needed(), shape.single(), shape.supplied())
                  .flatMap(Set::stream))
          .allMatch(path -> declares(root, List.of(path.substring(1).split("/", -1))));
    }
  }

  private static boolean declares(Element parent, List<String> names) {
    String name = names.get(0);
    if (names.size() == 1) {
      return parent.child(name).isPresent() || parent.attribute(name).isPresent();
    }
    return parent
        .child(name)
        .filter(child -> declares(child.element(), names.subList(1, names.size())))
        .isPresent();
  }
}
