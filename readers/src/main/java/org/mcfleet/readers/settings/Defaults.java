package org.mcfleet.readers.settings;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentKind.Service;
import org.mcfleet.model.DocumentSettings;
import org.mcfleet.readers.settings.Setting.Items;
import org.mcfleet.readers.settings.Setting.Section;
import org.mcfleet.readers.settings.Setting.Text;

/** What a settings file inherits, from {@code defaults.yaml}. */
final class Defaults {
  /**
   * Starts a value that is taken from the file's own {@code App-Server-Info}, as in {@code $gms}.
   */
  private static final String SERVER = "$";

  private static final String SERVICES = "supported-services";
  private static final String SERVICE = "service";

  private final Section root;
  private final Map<Set<Service>, List<Section>> ofGroups = new HashMap<>();

  /** Loaded apart, since a fleet that generates only UE configurations needs none. */
  static final class File {
    static final Section ALL = load();

    private File() {}

    private static Section load() {
      try (InputStream in = Defaults.class.getResourceAsStream("defaults.yaml")) {
        String text = new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
        return (Section) YamlTree.parse("(built-in defaults)", text, new SettingsErrors());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** Takes the whole of the user's file. */
  Defaults(Section root) {
    this.root = root;
  }

  /** A kind's layers, the weakest first. A group's depend on its services. */
  List<Section> of(DocumentKind kind, Set<Service> ofGroup) {
    if (kind == DocumentKind.GROUP) {
      return ofGroups.computeIfAbsent(ofGroup, Defaults::ofGroup);
    }
    return find(File.ALL, kind.toString()) instanceof Section section
        ? List.of(withServers(section))
        : List.of();
  }

  private static List<Section> ofGroup(Set<Service> services) {
    Section common = (Section) Objects.requireNonNull(File.ALL.get("group"));
    List<Section> layers = new ArrayList<>(List.of(common));
    List<Setting> supported = new ArrayList<>();
    for (Service service : new TreeSet<>(services)) {
      Section own =
          (Section)
              Objects.requireNonNull(
                  File.ALL.get("group with " + service.name().toLowerCase(Locale.ROOT)));
      layers.add(own);
      supported.add(Objects.requireNonNull(find(own, SERVICES, SERVICE)));
    }
    if (supported.size() > 1) {
      Section list =
          new Section(common.place(), Map.of(SERVICE, new Items(common.place(), supported)));
      layers.add(new Section(common.place(), Map.of(SERVICES, list)));
    }
    return layers;
  }

  /**
   * Fills in each server's address, and leaves out an entry whose server the file does not give.
   */
  private Section withServers(Section section) {
    Map<String, Setting> entries = new LinkedHashMap<>();
    section
        .entries()
        .forEach(
            (key, value) -> {
              if (find(value, "uri-entry") instanceof Text uri
                  && uri.text().startsWith(SERVER)
                  && !DocumentSettings.isPlaceholder(uri.text())) {
                Setting address =
                    find(
                        root,
                        "ue-init-config",
                        "on-network",
                        "App-Server-Info",
                        uri.text().substring(SERVER.length()));
                if (address != null) {
                  entries.put(key, new Section(value.place(), Map.of("uri-entry", address)));
                }
              } else {
                entries.put(key, value instanceof Section inner ? withServers(inner) : value);
              }
            });
    return new Section(section.place(), entries);
  }

  private static @Nullable Setting find(Setting from, String... keys) {
    Setting found = from;
    for (String key : keys) {
      found = found instanceof Section section ? section.get(key) : null;
    }
    return found;
  }
}
