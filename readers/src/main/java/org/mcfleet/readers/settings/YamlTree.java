package org.mcfleet.readers.settings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Words;
import org.mcfleet.readers.settings.Setting.Items;
import org.mcfleet.readers.settings.Setting.Omitted;
import org.mcfleet.readers.settings.Setting.Place;
import org.mcfleet.readers.settings.Setting.Section;
import org.mcfleet.readers.settings.Setting.Text;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/**
 * Builds {@link Setting}s from the YAML parser's events. The library's own tree bounds neither its
 * depth nor what aliases expand to, and stops at the first repeated key.
 */
final class YamlTree {
  private static final int DEEPEST = 40;
  private static final int MOST_VALUES = 500_000;
  private static final int MOST_CHARACTERS = 8 << 20;
  private static final String MERGE_KEY = "<<";
  private static final String STRING_TAG = "tag:yaml.org,2002:str";

  // Web pages and word processors put it where YAML needs a space, and the parser fails later on.
  private static final Pattern PASTED_SPACE = Pattern.compile("(?m)^ *+([\\w-]++:)?\u00A0");

  private final String file;
  private final Iterator<Event> events;
  private final SettingsErrors errors;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private long values;
  private long characters;

  /** What an alias stands for, and what each use of it adds to the counts. */
  private record Anchored(Setting setting, long values, long characters) {}

  private YamlTree(String file, String text, SettingsErrors errors) {
    this.file = file;
    this.errors = errors;
    // With a buffer that holds it all, the parser never meets half of a surrogate pair.
    var options =
        LoadSettings.builder()
            .setCodePointLimit(Integer.MAX_VALUE)
            .setBufferSize(text.length() + 1)
            .build();
    this.events = new Parse(options).parseString(text).iterator();
  }

  /** Reads the text's one document. Text that is not YAML is a {@link Failure}. */
  static Setting parse(String file, String text, SettingsErrors errors) {
    try {
      return new YamlTree(file, text, errors).document();
    } catch (MarkedYamlEngineException e) {
      Matcher pasted = PASTED_SPACE.matcher(text);
      throw pasted.find()
          ? notYaml(positionAt(file, text, pasted.start()), "this line has a non-breaking space")
          : notYaml(new Position(file, lineOf(e.getProblemMark())), describe(e));
    } catch (ReaderException e) {
      String character = Character.toString(e.getCodePoint());
      Position position = positionAt(file, text, Math.max(0, text.indexOf(character)));
      throw notYaml(position, "it holds the character " + Problem.quote(character));
    } catch (YamlEngineException | NumberFormatException e) {
      throw notYaml(Position.of(file), String.valueOf(e.getMessage()));
    }
  }

  private static Position positionAt(String file, String text, int index) {
    return new Position(file, text.substring(0, index + 1).lines().count());
  }

  private static String describe(MarkedYamlEngineException e) {
    long start = lineOf(e.getContextMark());
    return start == 0 || start == lineOf(e.getProblemMark())
        ? e.getProblem()
        : e.getProblem() + ", " + e.getContext() + " that starts on line " + start;
  }

  private static Failure notYaml(Position position, String reason) {
    return Failure.ofUsage(
        SettingsProblem.SETTINGS_SYNTAX.error(
            position,
            "This cannot be read as YAML: " + reason.strip().replaceAll("\\s+", " ") + ".",
            "Indent with plain spaces, close each quote and bracket, and quote values that hold \": \"."));
  }

  private Setting document() {
    Setting root = Section.empty(new Place(new Position(file, 1), ""));
    while (events.hasNext()) {
      if (events.next() instanceof DocumentStartEvent start) {
        Event first = events.next();
        Setting next = setting(first, new Place(positionOf(first), ""), 0);
        if (root instanceof Section section && section.entries().isEmpty()) {
          root = next;
        } else if (!next.isBlank()) {
          throw notYaml(positionOf(start), "a second document starts here, with ---");
        }
      }
    }
    return root;
  }

  private Setting setting(Event event, Place place, int depth) {
    if (event instanceof AliasEvent alias) {
      return aliased(alias, place);
    }
    long valuesBefore = values;
    long charactersBefore = characters;
    if (depth > DEEPEST) {
      throw tooLarge(event, "nest more than " + DEEPEST + " levels deep");
    }
    Setting setting;
    if (event instanceof ScalarEvent scalar) {
      refuseTag(scalar.getTag(), place);
      count(event, 1, scalar.getValue().length());
      boolean omitted = scalar.isPlain() && scalar.getValue().equals("~");
      setting =
          omitted ? new Omitted(place) : new Text(place, scalar.getValue(), !scalar.isPlain());
    } else {
      refuseTag(((CollectionStartEvent) event).getTag(), place);
      count(event, 1, 0);
      setting = event instanceof MappingStartEvent ? section(place, depth) : items(place, depth);
    }
    var anchored = new Anchored(setting, values - valuesBefore, characters - charactersBefore);
    ((NodeEvent) event).getAnchor().ifPresent(name -> anchors.put(name.getValue(), anchored));
    return setting;
  }

  private Setting aliased(AliasEvent alias, Place place) {
    Anchored anchored = anchors.get(alias.getAlias().getValue());
    if (anchored == null) {
      throw notYaml(positionOf(alias), "no anchor above is named " + alias.getAlias());
    }
    count(alias, anchored.values(), anchored.characters());
    return moved(anchored.setting(), place, alias, 0);
  }

  /** A copy under another key. Its parts keep the lines where they were typed. */
  private Setting moved(Setting setting, Place place, Event alias, int depth) {
    if (depth > DEEPEST) {
      throw tooLarge(alias, "nest more than " + DEEPEST + " levels deep");
    }
    if (setting instanceof Section section) {
      Map<String, Setting> entries = new LinkedHashMap<>();
      section
          .entries()
          .forEach(
              (key, value) ->
                  entries.put(
                      key,
                      moved(value, place.child(key, value.place().position()), alias, depth + 1)));
      return new Section(place, entries);
    } else if (setting instanceof Items list) {
      return new Items(
          place, list.items().stream().map(item -> moved(item, place, alias, depth + 1)).toList());
    }
    return setting instanceof Text value
        ? new Text(place, value.text(), value.quoted())
        : new Omitted(place);
  }

  private Items items(Place place, int depth) {
    List<Setting> items = new ArrayList<>();
    for (Event item = events.next(); !(item instanceof CollectionEndEvent); item = events.next()) {
      items.add(setting(item, new Place(positionOf(item), place.key()), depth + 1));
    }
    return new Items(place, items);
  }

  private Section section(Place place, int depth) {
    Map<String, Setting> entries = new LinkedHashMap<>();
    List<Setting> merged = new ArrayList<>();
    for (Event next = events.next(); !(next instanceof CollectionEndEvent); next = events.next()) {
      if (!(setting(next, place, depth + 1) instanceof Text key)) {
        throw notYaml(positionOf(next), "a key must be plain text");
      }
      boolean merges = key.text().equals(MERGE_KEY);
      Position at = positionOf(next);
      Place child = merges ? new Place(at, place.key()) : place.child(key.text(), at);
      Setting value = setting(events.next(), child, depth + 1);
      if (merges) {
        merged.addAll(value instanceof Items list ? list.items() : List.of(value));
      } else {
        add(entries, key.text(), value);
      }
    }
    merged.forEach(base -> errors.section(base).entries().forEach(entries::putIfAbsent));
    return new Section(place, entries);
  }

  private void add(Map<String, Setting> entries, String key, Setting value) {
    Setting earlier = entries.putIfAbsent(key, value);
    if (earlier != null) {
      errors.repeated(
          "The key " + Problem.quote(key),
          value,
          earlier,
          "Keep one of them, or make them one list if the element may repeat.");
    }
  }

  // The parser takes a value's first word for a tag if it starts with "!", which would lose it.
  private void refuseTag(Optional<String> tag, Place place) {
    if (tag.isPresent() && !tag.get().equals(STRING_TAG)) {
      errors.add(
          SettingsProblem.SETTING_INVALID,
          place,
          "YAML reads " + Problem.quote(tag.get()) + " as a tag, and settings have none.",
          "Put the value in quotes.");
    }
  }

  private void count(Event event, long moreValues, long moreCharacters) {
    values += moreValues;
    characters += moreCharacters;
    if (values > MOST_VALUES) {
      throw tooLarge(event, "hold more than " + Words.number(MOST_VALUES) + " keys and values");
    } else if (characters > MOST_CHARACTERS) {
      throw tooLarge(event, "hold more than " + Words.number(MOST_CHARACTERS) + " characters");
    }
  }

  private Failure tooLarge(Event event, String excess) {
    return Failure.ofUsage(
        SettingsProblem.SETTINGS_TOO_LARGE.error(
            positionOf(event),
            "With their aliases spelt out, the settings " + excess + ".",
            "Check that this is the settings file, and how its aliases refer to each other."));
  }

  private Position positionOf(Event event) {
    return new Position(file, lineOf(event.getStartMark()));
  }

  private static long lineOf(Optional<Mark> mark) {
    return mark.map(known -> known.getLine() + 1).orElse(0);
  }
}
