package org.mcfleet.readers.settings;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Spelling;
import org.mcfleet.readers.settings.Setting.Section;
import org.mcfleet.readers.settings.Setting.Text;
import org.mcfleet.validator.grammar.Attribute;
import org.mcfleet.validator.grammar.Child;
import org.mcfleet.validator.grammar.Element;
import org.mcfleet.validator.grammar.Grammar;
import org.mcfleet.validator.grammar.Trait;

/**
 * Tells what the keys under an element stand for. A key is the name of a child or an attribute that
 * the grammar declares; or, where it has a wildcard, {@code prefix:name} or {@code @attribute}; or
 * {@code #text}. A bare name that is not declared is a slip, except inside an extension.
 */
final class Keys {
  private static final String ATTRIBUTE_MARK = "@";

  private static final String ANY_EXT = "anyExt";

  private final Grammar grammar;
  private final boolean isStrict;
  private final String ownNamespace;
  private final Prefixes prefixes;
  private final SettingsErrors errors;

  /**
   * The layers' settings by key.
   *
   * @param meant the names that were misspelt or misplaced, which need not be called missing too
   */
  record Gathered(Map<Key, List<Setting>> settings, Set<String> meant) {
    List<Setting> take(Key key) {
      return Objects.requireNonNullElse(settings.remove(key), List.of());
    }
  }

  /** If it is strict, a name in {@code anyExt} that is nearly one of the standard's is a slip. */
  Keys(Grammar grammar, boolean isStrict, Prefixes prefixes, SettingsErrors errors) {
    this.grammar = grammar;
    this.isStrict = isStrict;
    this.ownNamespace = grammar.kind().namespace();
    this.prefixes = prefixes;
    this.errors = errors;
  }

  Key of(Element element) {
    return Key.of(element.namespace(), element.name(), ownNamespace);
  }

  /** Whether a child has no place in the order, and so is written where it is typed. */
  static boolean isLoose(Child child) {
    return child.element().has(Trait.EXTENSION) && child.element().has(Trait.LATER_RELEASE);
  }

  /** Gathers what the layers say of an element, whose declaration is null if it is an extension. */
  Gathered gather(@Nullable Element declared, Layers layers) {
    Gathered all = new Gathered(new LinkedHashMap<>(), new HashSet<>());
    for (Setting layer : layers.settings()) {
      Map<Key, Setting> own = new LinkedHashMap<>();
      if (layer instanceof Text && holdsText(declared)) {
        own.put(Key.TEXT, layer);
      } else {
        Section section = errors.section(layer);
        section.entries().forEach((typed, setting) -> add(own, declared, typed, setting, all));
      }
      own.forEach(
          (key, setting) ->
              all.settings().computeIfAbsent(key, first -> new ArrayList<>()).add(setting));
    }
    return all;
  }

  private void add(
      Map<Key, Setting> own,
      @Nullable Element parent,
      String typed,
      Setting setting,
      Gathered all) {
    Key key = resolve(parent, typed);
    if (key == null) {
      KeyHint hint = hint(parent, typed);
      all.meant().add(hint.meant());
      errors.unknown(typed, setting, hint.remedy());
      return;
    }
    Setting first = own.putIfAbsent(key, setting);
    if (first != null) {
      errors.repeated(key.name() + ", spelt another way,", setting, first, "Keep one of them.");
    }
  }

  private @Nullable Key resolve(@Nullable Element parent, String typed) {
    if (typed.equals(Key.TEXT.name())) {
      return holdsText(parent) ? Key.TEXT : null;
    }
    boolean marked = typed.startsWith(ATTRIBUTE_MARK);
    String name = marked ? typed.substring(1) : typed;
    Optional<Attribute> attribute = parent == null ? Optional.empty() : parent.attribute(name);
    if (attribute.isPresent()) {
      return Key.of(attribute.get());
    } else if (marked || name.equals(Attribute.LANGUAGE.qualifiedName())) {
      boolean fits =
          parent == null
              || (parent.has(Trait.ANY_ATTRIBUTE)
                  && (name.contains(":") || !parent.has(Trait.FOREIGN_ATTRIBUTE)));
      return fits ? anyAttribute(name) : null;
    }
    Key element = split(Key.Role.ELEMENT, name, ownNamespace);
    return element == null || parent == null ? element : childOf(parent, element);
  }

  private @Nullable Key anyAttribute(String name) {
    if (name.equals(Attribute.LANGUAGE.qualifiedName())) {
      return Key.of(Attribute.LANGUAGE);
    }
    return name.equals("xmlns") ? null : split(Key.Role.ATTRIBUTE, name, "");
  }

  private @Nullable Key childOf(Element parent, Key key) {
    boolean bare = key.prefix().isEmpty();
    Optional<Child> declared =
        parent
            .child(key.name())
            .filter(child -> bare || child.element().namespace().equals(key.namespace()));
    if (declared.isPresent()) {
      return !bare && isLoose(declared.get()) ? key : of(declared.get().element());
    } else if (bare && parent.name().equals(ANY_EXT)) {
      boolean isSlip =
          isStrict
              && nearestGlobal(parent, key.name())
                  .filter(name -> !name.equals(key.name()))
                  .isPresent();
      return isSlip ? null : Key.of(parent.namespace(), key.name(), ownNamespace);
    }
    String wildcard = parent.wildcard().map(Child::name).orElse("");
    boolean fits =
        switch (wildcard) {
          case "" -> false;
          case Element.OTHER -> !bare && !key.namespace().equals(parent.namespace());
          default -> !bare;
        };
    return fits ? key : null;
  }

  private Optional<String> nearestGlobal(Element parent, String typed) {
    if (grammar.global(parent.namespace(), typed).isPresent()) {
      return Optional.of(typed);
    }
    return Spelling.nearest(
        typed,
        grammar.globals().stream()
            .filter(global -> global.namespace().equals(parent.namespace()))
            .map(Element::name)
            .toList());
  }

  private @Nullable Key split(Key.Role role, String typed, String unprefixed) {
    int colon = typed.indexOf(':');
    String prefix = colon < 0 ? "" : typed.substring(0, colon);
    String namespace = colon < 0 ? unprefixed : prefixes.namespaceOf(prefix);
    String name = typed.substring(colon + 1);
    return namespace == null || !Prefixes.isName(name)
        ? null
        : new Key(role, namespace, prefix, name);
  }

  private KeyHint hint(@Nullable Element parent, String typed) {
    Matcher prefixed = Pattern.compile("@?([\\w.-]+):[\\w.-]+").matcher(typed);
    if (prefixed.matches() && prefixes.namespaceOf(prefixed.group(1)) == null) {
      return new KeyHint(
          "",
          "Put a space after the colon, or declare the prefix "
              + prefixed.group(1)
              + " under \"namespaces\".");
    } else if (parent != null && parent.name().equals(ANY_EXT) && Prefixes.isName(typed)) {
      return new KeyHint(
          "", nearestGlobal(parent, typed).map(Spelling::didYouMean).orElse("Remove it."));
    } else if (parent == null || parent.name().equals(ANY_EXT)) {
      return new KeyHint("", "A name has letters, digits, and - _ or . after its first letter.");
    }
    boolean isExtension =
        parent.child(ANY_EXT).isPresent() && grammar.global(ownNamespace, typed).isPresent();
    return KeyHint.of(parent, typed, isExtension);
  }

  private static boolean holdsText(@Nullable Element declared) {
    return declared == null || declared.value() != null;
  }
}
