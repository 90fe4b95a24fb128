package org.mcfleet.jobs;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.mcfleet.migration.internal.ArchiveMigration;
import org.mcfleet.migration.internal.MigrationLog;
import org.mcfleet.migration.internal.SourceNames;
import org.mcfleet.model.DocumentSettings;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.model.InputFile;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Release;
import org.mcfleet.model.Settings;
import org.mcfleet.model.UeDefaults;
import org.mcfleet.planner.internal.run.InputDigest;
import org.mcfleet.readers.inventory.InventoryDefaults;
import org.mcfleet.readers.legacy.IdMap;
import org.mcfleet.readers.legacy.LegacyIds;
import org.mcfleet.readers.xml.SourceDocuments;
import org.mcfleet.readers.xml.XmlSources;
import org.mcfleet.validator.Validator;
import org.mcfleet.writers.dialect.Migration;
import org.mcfleet.writers.dialect.Replacements;

/** XML sources, and all that is needed to migrate them but their domain. */
public final class Archive {
  private final List<InputFile> files;
  private final XmlSources sources;
  private final MigrationOptions options;
  private final Replacements replacements;
  private final UeDefaults ueDefaults;
  private final IdMap idMap;

  /** Reads the ID map, and checks the options. It reads no source yet. */
  public Archive(List<InputFile> files, MigrationOptions options) {
    this.files = List.copyOf(files);
    this.sources = options.strict() ? new XmlSources(files).withUnknown() : new XmlSources(files);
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
    return migration(Validator.standard(), /* domainIsGuessed= */ false).firstDomain();
  }

  ArchiveMigration migration(Validator validator, boolean domainIsGuessed) {
    Settings settings = options.settings();
    Migration migration =
        new Migration(
            validator,
            settings == null ? DocumentSettings.NONE : settings.documents(),
            ueDefaults,
            new LegacyIds(idMap, options.spareDigit())::read,
            replacements);
    return new ArchiveMigration(
        sources,
        migration,
        domainIsGuessed,
        options.strict() || validator.release() == Release.R19);
  }

  MigrationLog log() throws IOException {
    return new MigrationLog(sources, options.sets(), options.audit(), options.rejects());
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
        files.stream().map(SourceNames::ifTelling).collect(Collectors.joining("\n")),
        settings == null ? "" : settings.text(),
        Fingerprint.of(options.sets().toArray(String[]::new)).toString(),
        map == null ? "" : InputDigest.of(List.of(map)).hash() + options.idMapHints(),
        options.spareDigit() + " " + (options.audit() != null) + " " + options.strict());
  }
}
