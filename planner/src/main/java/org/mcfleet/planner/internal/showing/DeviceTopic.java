package org.mcfleet.planner.internal.showing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Device;
import org.mcfleet.model.Devices;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Imei;
import org.mcfleet.model.RangeIndex;
import org.mcfleet.model.Subject;
import org.mcfleet.model.internal.ValueSources;
import org.mcfleet.planner.internal.drafts.Draft;
import org.mcfleet.store.Entry;
import org.mcfleet.store.Snapshot;
import org.mcfleet.store.SubjectKey;
import org.mcfleet.store.internal.Catalogue.Index;
import org.mcfleet.writers.derive.DeviceDocument;

/** One device, or a range or a whole model of them. */
final class DeviceTopic implements Topic {
  private static final DocumentKind MAIN = Draft.Row.KIND;

  private final Shelf shelf;
  private final Devices devices;

  /** Of each kind, every subject that has ever covered the devices, the narrowest first. */
  private final Map<DocumentKind, List<Subject.ForDevices>> covering = new LinkedHashMap<>();

  DeviceTopic(Shelf shelf, Devices devices) {
    this.shelf = shelf;
    this.devices = devices;
    Shelf.kinds(DocumentKind.Scope.DEVICES).forEach(kind -> covering.put(kind, covering(kind)));
  }

  @Override
  public String type() {
    return devices instanceof Device ? "device" : "range";
  }

  @Override
  public String id() {
    return devices.documentName();
  }

  @Override
  public String title() {
    return new Subject.ForDevices(MAIN, devices).toString();
  }

  @Override
  public Optional<Answer> answer() {
    Map<DocumentKind, Entry> entries = entriesAfter(shelf.published);
    // Any device at all gets the domain's initial configuration, which does not make it ours.
    Entry main =
        entries.values().stream()
            .filter(
                entry ->
                    entry.subject().kind() == MAIN || !(devicesOf(entry) instanceof Devices.All))
            .findFirst()
            .orElse(null);
    if (main == null) {
      return Optional.empty();
    }
    List<String> remarks = new ArrayList<>();
    if (!devicesOf(main).equals(devices)) {
      remarks.add("It has no entry of its own, and takes its values from " + main.subject() + ".");
    }
    remarks.add(shelf.lastWritten(main));
    Document document =
        main.subject().kind() == MAIN ? Shelf.documentOf(main, shelf.unmasked) : null;
    return Optional.of(
        new Answer(
            main.fleet(),
            remarks,
            new DeviceValues(main).of(document),
            documents(entries, main.user()),
            new Answer.OfDevice(main.user(), new ValueSources(main.cells()).overlays())));
  }

  @Override
  public Answer nothing() {
    return Answer.ofNothing(new Answer.OfDevice(null, List.of()));
  }

  @Override
  public NavigableSet<Integer> runs() {
    return shelf.runsOf(covering.values().stream().flatMap(List::stream).toList());
  }

  @Override
  public Map<String, Part> partsAfter(Snapshot run) {
    Snapshot unmasked = run.unmasked();
    Map<String, Part> parts = new LinkedHashMap<>();
    entriesAfter(run)
        .forEach(
            (kind, entry) -> {
              Document document = Shelf.documentOf(entry, unmasked);
              if (document != null && devices instanceof Device device) {
                // Under one owner, a change of the user is told by the entries alone.
                document = DeviceDocument.derive(document, device, shelf.domain.admin());
              }
              parts.put(Shelf.label(kind, MAIN), new Part(entry, document));
            });
    return parts;
  }

  private Map<DocumentKind, Entry> entriesAfter(Snapshot run) {
    Map<DocumentKind, Entry> entries = new LinkedHashMap<>();
    covering.forEach(
        (kind, subjects) ->
            subjects.stream()
                .flatMap(subject -> run.entry(subject).stream())
                .findFirst()
                .ifPresent(entry -> entries.put(kind, entry)));
    return entries;
  }

  private List<Answer.Held> documents(Map<DocumentKind, Entry> entries, @Nullable String user) {
    List<Answer.Held> held = new ArrayList<>();
    for (DocumentKind kind : DocumentKind.values()) {
      Stream<Entry> applying =
          switch (kind.scope()) {
            // A row that generates nothing leaves a wider entry's document in force.
            case DEVICES ->
                !entries.containsKey(kind)
                    ? Stream.empty()
                    : requireNonNull(covering.get(kind)).stream()
                        .flatMap(subject -> shelf.published.entry(subject).stream())
                        .filter(entry -> entry.hasDocument() || entry.isWithheld())
                        .limit(1);
            case USER ->
                Stream.ofNullable(user)
                    .flatMap(
                        uri -> shelf.published.entry(new Subject.Profile(kind, uri, 0)).stream());
            case DOMAIN -> shelf.published.entry(new Subject.Service(kind)).stream();
            case GROUP, NONE -> Stream.empty();
          };
      applying.filter(Entry::hasDocument).forEach(entry -> held.add(new Answer.Held(kind, entry)));
    }
    return held;
  }

  private List<Subject.ForDevices> covering(DocumentKind kind) {
    List<Devices> all = new ArrayList<>(List.of(devices));
    if (!(devices instanceof Device.Uuid)) {
      // A TAC's ranges lie between its model and its first device.
      int tac = tac();
      String model = SubjectKey.of(new Subject.ForDevices(kind, new Devices.Model(tac)));
      String first = SubjectKey.of(new Subject.ForDevices(kind, new Imei(tac, 0)));
      shelf.catalogue.ever(Index.SUBJECTS, model, first).stream()
          .map(key -> ((Subject.ForDevices) SubjectKey.parse(key)).devices())
          .filter(
              wider ->
                  !wider.equals(devices)
                      && RangeIndex.low(wider) <= RangeIndex.low(devices)
                      && RangeIndex.high(wider) >= RangeIndex.high(devices))
          .sorted(Comparator.comparingInt(wider -> RangeIndex.high(wider) - RangeIndex.low(wider)))
          .forEach(all::add);
    }
    all.add(Devices.ALL);
    return all.stream().map(each -> new Subject.ForDevices(kind, each)).toList();
  }

  private int tac() {
    if (devices instanceof Imei imei) {
      return imei.tac();
    }
    return devices instanceof Devices.Range range ? range.tac() : ((Devices.Model) devices).tac();
  }

  static Devices devicesOf(Entry entry) {
    return ((Subject.ForDevices) entry.subject()).devices();
  }
}
