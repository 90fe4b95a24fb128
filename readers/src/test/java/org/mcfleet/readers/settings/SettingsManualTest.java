package org.mcfleet.readers.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.mcfleet.readers.settings.Setting.Section;
import org.mcfleet.readers.settings.Setting.Text;
import org.mcfleet.testing.Project;

class SettingsManualTest {
  private static final Pattern HEADING = Pattern.compile("### `(.+)`");
  private static final Pattern ROW =
      Pattern.compile("\\| `(.+?)` \\| `(.+?)` \\| [^ |][^|]* \\|.*");
  private static final Pattern EXAMPLE = Pattern.compile("```yaml\n(.*?)```", Pattern.DOTALL);

  private final String manual;

  SettingsManualTest() throws IOException {
    manual = Files.readString(Project.file("docs/settings.md"));
  }

  @Test
  void theManualGivesEveryDefaultWithItsUnitAndNoOther() {
    Map<String, String> documented = new TreeMap<>();
    String heading = "";
    for (String line : manual.substring(manual.indexOf("\n## Defaults")).lines().toList()) {
      Matcher section = HEADING.matcher(line);
      Matcher row = ROW.matcher(line);
      if (section.matches()) {
        heading = section.group(1);
      } else if (row.matches()) {
        documented.put(heading + "." + row.group(1), row.group(2).replace("\"", ""));
      }
    }
    Map<String, String> actual = new TreeMap<>();
    flatten(Defaults.File.ALL, actual);
    assertThat(documented).isNotEmpty().containsExactlyEntriesOf(actual);
  }

  @Test
  void theManualsExamplesAreGoodSettings() {
    List<String> examples = EXAMPLE.matcher(manual).results().map(found -> found.group(1)).toList();
    assertThat(examples).hasSizeGreaterThan(3);
    for (String example : examples) {
      String kinds = example.contains("GMS-URI") ? "ue-init-config" : "user-profile, group";
      assertThat(Yaml.read("generate: [" + kinds + "]\n" + example).documents().templates())
          .isNotEmpty();
    }
  }

  private static void flatten(Setting setting, Map<String, String> values) {
    if (setting instanceof Section section) {
      section.entries().values().forEach(child -> flatten(child, values));
    } else {
      values.put(setting.place().key(), ((Text) setting).text());
    }
  }
}
