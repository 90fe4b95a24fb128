package org.mcfleet.readers.settings.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CutNamesTest {
  @Test
  void aNameThatLosesItsNumberIsAWarningWithItsQuotedForm() {
    assertThat(CutNames.in("f.yaml", "# 🚒🚒\r\ngroups:\r\n  a:\r\n    name: Ladder #12 north\r\n"))
        .singleElement()
        .satisfies(
            warning -> {
              assertThat(warning.isError()).isFalse();
              assertThat(warning.position()).hasToString("f.yaml:4");
              assertThat(warning.remedy()).contains("\"Ladder #12 north\"");
            });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name: Ladder # 12",
        "name: 'Ladder #12'",
        "name: 'Ladder' #12",
        "name: Ladder#12",
        "n10: 2 #calls",
        "name: Ladder\n #12"
      })
  void commentsAndWholeNamesAreNot(String yaml) {
    assertThat(CutNames.in("f.yaml", yaml)).isEmpty();
  }
}
