package org.mcfleet.writers.dialect;

import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.writers.tree.Element;

/**
 * What is special to one kind's legacy form. Former names and order are in the grammar, so a kind
 * that differs in no more than those, or has no legacy form, needs no entry here.
 *
 * @param prepare moves elements to where the grammar looks for them
 * @param filling where a required part comes from, if the document lacks it
 * @param finish repairs what is left, once the document has the grammar's outline
 * @param toLegacy rewrites a current document for an old client; null if it needs no change
 */
record LegacyForm(
    Consumer<WorkingCopy> prepare,
    Filling filling,
    Consumer<WorkingCopy> finish,
    @Nullable BiConsumer<LegacyDialect, Element> toLegacy) {

  /** Where {@link Fills} looks. */
  enum Filling {
    NONE,
    /** The settings' {@code defaults}, as for an inventory's row. */
    DEVICE_DEFAULTS,
    /** The kind's own section of the settings. */
    OWN_SECTION
  }

  private static final LegacyForm PLAIN =
      new LegacyForm(copy -> {}, Filling.NONE, copy -> {}, null);
  private static final Map<DocumentKind, LegacyForm> SPECIAL =
      Map.of(
          DocumentKind.UE_CONFIG,
          new LegacyForm(
              Relaying::unwrapLists,
              Filling.DEVICE_DEFAULTS,
              copy -> {
                Relaying.removeDummies(copy);
                Repeats.merge(copy);
              },
              LegacyDialect::ueConfig),
          DocumentKind.UE_INIT_CONFIG,
          new LegacyForm(
              copy -> {}, Filling.OWN_SECTION, Repairs::plmns, LegacyDialect::initialConfiguration),
          DocumentKind.SERVICE_CONFIG,
          new LegacyForm(
              ServiceRoot::arrange,
              Filling.OWN_SECTION,
              copy -> {},
              LegacyDialect::serviceConfiguration),
          DocumentKind.GROUP,
          new LegacyForm(Repairs::members, Filling.NONE, copy -> {}, null),
          DocumentKind.MCVIDEOINFO,
          new LegacyForm(copy -> {}, Filling.NONE, Repairs::requestTypes, null));

  static LegacyForm of(DocumentKind kind) {
    return SPECIAL.getOrDefault(kind, PLAIN);
  }
}
