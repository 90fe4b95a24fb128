package org.mcfleet.planner.internal.saving;

import java.time.Instant;
import java.util.Set;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Release;
import org.mcfleet.model.Settings;
import org.mcfleet.planner.Intent;
import org.mcfleet.planner.RejectLimit;
import org.mcfleet.planner.sort.Packer;
import org.mcfleet.planner.sort.Unpacker;
import org.mcfleet.readers.settings.SettingsFile;

/**
 * All that a saved plan says besides its staged records.
 *
 * @param read the number of input records
 * @param asOf the time by which they were judged
 * @param digest of the changes that the dry run came to
 */
public record PlanHeader(
    StoreMark store,
    Intent intent,
    long read,
    Instant asOf,
    int chunkSize,
    String note,
    String digest) {

  byte[] pack() {
    Packer out = new Packer(1024).text(store.id()).text(store.place()).number(store.run());
    Settings settings = intent.settings();
    out.text(intent.fleet()).text(settings.release().name()).text(settings.text());
    out.text(settings.domain().name()).text(settings.domain().admin());
    out.texts(intent.topics().stream().map(Enum::name).toList());
    out.text(intent.prune().name()).flag(intent.adopt()).text(intent.rejectLimit().toString());
    out.text(intent.version()).fingerprint(intent.fingerprint());
    return out.number(read)
        .text(asOf.toString())
        .number(chunkSize)
        .text(note)
        .text(digest)
        .toBytes();
  }

  static PlanHeader unpack(byte[] packed, String file) {
    Unpacker in = new Unpacker(packed);
    StoreMark store = new StoreMark(in.text(), in.text(), in.integer());
    Intent intent =
        new Intent(
            in.text(),
            settings(in, file),
            Set.copyOf(in.list(topic -> Intent.Topic.valueOf(topic.text()))),
            Intent.Prune.valueOf(in.text()),
            in.flag(),
            RejectLimit.parse(in.text()).orElseThrow(),
            in.text());
    if (!intent.fingerprint().equals(in.fingerprint())) {
      throw new IllegalStateException("A plan has not kept all of its intent");
    }
    return new PlanHeader(
        store, intent, in.number(), Instant.parse(in.text()), in.integer(), in.text(), in.text());
  }

  private static Settings settings(Unpacker in, String file) {
    Release release = Release.valueOf(in.text());
    String text = in.text();
    Domain domain = new Domain(in.text(), in.text());
    return text.isEmpty()
        ? Settings.of(domain, release)
        : SettingsFile.parse("the settings in " + file, text, release);
  }
}
