package org.mcfleet.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Imei;
import org.mcfleet.model.Subject;

class SubjectKeyTest {
  private static final List<Subject> ONE_OF_EACH_KIND =
      DocumentKind.inKeyOrder().stream().map(SubjectKeyTest::subjectOf).toList();

  @Test
  void theKeysOfTheFirstFormatKeepTheirSpelling() {
    assertThat(ONE_OF_EACH_KIND)
        .map(SubjectKey::of)
        .contains(
            "config 35209900=000017",
            "group sip:a%20b@x",
            "init 35209900=000017",
            "profile sip:a%20b@x 3",
            "service ");
  }

  @Test
  void aKeyGivesBackItsSubjectAndSortsWithItsKind() {
    List<String> keys = ONE_OF_EACH_KIND.stream().map(SubjectKey::of).toList();
    assertThat(keys).isSorted().map(SubjectKey::parse).isEqualTo(ONE_OF_EACH_KIND);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "s", "services ", "sip-settings ", "position sip:a@x 0"})
  void aKeyOfNoKindIsNotTakenForOneThatStartsAlike(String key) {
    assertThatIllegalArgumentException().isThrownBy(() -> SubjectKey.parse(key));
  }

  private static Subject subjectOf(DocumentKind kind) {
    return switch (kind.scope()) {
      case DEVICES -> new Subject.ForDevices(kind, new Imei(35209900, 17));
      case USER -> new Subject.Profile(kind, "sip:a b@x", 3);
      case GROUP -> new Subject.Group("sip:a b@x");
      case DOMAIN -> new Subject.Service(kind);
      case NONE -> throw new AssertionError(kind);
    };
  }
}
