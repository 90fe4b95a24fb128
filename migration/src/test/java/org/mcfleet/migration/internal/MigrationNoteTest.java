package org.mcfleet.migration.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Position;
import org.mcfleet.writers.dialect.Change;
import org.mcfleet.writers.dialect.Dialect;

final class MigrationNoteTest {
  @Test
  void aNoteComesBackFromItsTextsWhateverItsValuesLookLike() {
    Position start = new Position("dump.xml", 40);
    var note =
        new MigrationNote(
            DocumentKind.UE_INIT_CONFIG,
            Dialect.LEGACY,
            List.of(Change.Rule.RENAME, Change.Rule.SET),
            List.of("2", "RENAME"),
            List.of(
                new MigrationNote.AuditRow(
                    start, "", new Change(Change.Rule.RENAME, 41, "HPLM", "HPLM", "HPLMN")),
                new MigrationNote.AuditRow(
                    start, "a/b", new Change(Change.Rule.SET, 42, "kms", "", "0\n1"))),
            List.of(new MigrationNote.LeftBehind(new Position("old.zip", 3), "It is invalid.")));
    assertThat(MigrationNote.fromTexts(note.toTexts())).isEqualTo(note);
  }
}
