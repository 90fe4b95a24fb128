package org.mcfleet.jobs;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.mcfleet.model.DocumentSettings;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.model.InputFile;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Settings;
import org.mcfleet.model.UeDefaults;
import org.mcfleet.readers.inventory.InventoryDefaults;
import org.mcfleet.readers.legacy.IdMap;
import org.mcfleet.readers.legacy.LegacyIds;
import org.mcfleet.readers.xml.SourceDocument;
import org.mcfleet.readers.xml.SourceDocuments;
import org.mcfleet.readers.xml.XmlSources;
import org.mcfleet.validator.Validator;
import org.mcfleet.writers.dialect.Migration;
import org.mcfleet.writers.dialect.Replacements;

/** XML sources, and all that is needed to migrate them but their domain. */
public final class Archive {
  private static final Pattern IN_A_TREE = Pattern.compile("users|global|org\\.(3gpp|openmobile)");

  private final List<InputFile> files;
  private final XmlSources sources;
  private final MigrationOptions options;
  private final Replacements replacements;
  private final UeDefaults ueDefaults;
  private final IdMap idMap;

  /** Reads the ID map, and checks the options. It reads no source yet. */
  public Archive(List<InputFile> files, MigrationOptions options) {
    this.files = List.copyOf(files);
    this.sources = new XmlSources(files);
    this.options = options;
    this.replacements = Replacements.parse(options.sets());
    Settings settings = options.settings();
    this.ueDefaults = settings == null ? UeDefaults.NONE : InventoryDefaults.of(settings);
    InputFile map = options.idMap();
    this.idMap =
        map == null ? IdMap.NONE : IdMap.read(map, options.idMapHints(), options.spareDigit());
  }

  /** The domain of the first document that names one. */
  public Optional<Domain> firstDomain() {
    Migration migration = migration(Validator.standard());
    try (SourceDocuments documents = sources.open()) {
      for (SourceDocument next = documents.next(); next != null; next = documents.next()) {
        Optional<String> name = migration.domainOf(next.bytes());
        if (name.isPresent()) {
          return name.map(found -> Domain.named(found.toLowerCase(Locale.ROOT)));
        }
      }
    }
    return Optional.empty();
  }

  Migration migration(Validator validator) {
    Settings settings = options.settings();
    return new Migration(
        validator,
        settings == null ? DocumentSettings.NONE : settings.documents(),
        ueDefaults,
        new LegacyIds(idMap, options.spareDigit())::read,
        replacements);
  }

  List<InputFile> files() {
    return files;
  }

  MigrationOptions options() {
    return options;
  }

  List<Problem> warnings() {
    return idMap.warnings();
  }

  SourceDocuments open() {
    return sources.open();
  }

  /** Of all but the sources' content that decides the result. */
  Fingerprint fingerprint() {
    Settings settings = options.settings();
    InputFile map = options.idMap();
    return Fingerprint.of(
        files.stream().map(Archive::tellingName).collect(Collectors.joining("\n")),
        settings == null ? "" : settings.text(),
        Fingerprint.of(options.sets().toArray(String[]::new)).toString(),
        map == null ? "" : InputDigest.of(List.of(map)).hash() + options.idMapHints(),
        options.spareDigit() + " " + (options.audit() != null));
  }

  /** A source's name, if that can give a document its path or its device. */
  private static String tellingName(InputFile source) {
    if (IN_A_TREE.matcher(source.name()).find()) {
      return source.name();
    }
    try (SourceDocuments documents = new XmlSources(List.of(source)).open()) {
      SourceDocument first = documents.next();
      boolean isOneDocument =
          first != null && !first.isWrapped() && first.position().file().equals(source.name());
      return isOneDocument ? source.name() : "";
    } catch (Failure toldByTheRun) {
      return source.name();
    }
  }

  /** A document's file with the folders above it, even those above the source that was named. */
  static String placeOf(SourceDocument document) {
    String typed = document.position().file().replace('\\', '/');
    return typed.endsWith(document.name()) ? typed : document.name();
  }
}
