package org.mcfleet.writers.export;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Device;
import org.mcfleet.model.Devices;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Imei;
import org.mcfleet.writers.internal.Derivation;

/**
 * Turns master documents into one document a device, each from the narrowest entry that covers it.
 * The domain's default lists no devices, and is left as it is.
 */
public final class Expansion {
  private final Domain domain;
  private final Function<String, Document> documents;
  private final Consumer<Document> sink;
  private final boolean withExtensions;
  private final Set<String> masters = new HashSet<>();
  private final List<Listing> ranges = new ArrayList<>();
  private final BitSet taken = new BitSet();
  private int tac = -1;
  private String lastPath = "";
  private @Nullable Derivation last;

  /**
   * Some devices, their document's path, and whether it lists others too. With an empty path, they
   * get no document.
   */
  public record Listing(Devices devices, String path, boolean shared) {}

  /** Reads masters by path from {@code documents}, and gives each device's own to the sink. */
  public Expansion(Domain domain, Function<String, Document> documents, Consumer<Document> sink) {
    this(domain, documents, sink, true);
  }

  /** The same, and says whether a device's ID gets the extensions of the list that named it. */
  public Expansion(
      Domain domain,
      Function<String, Document> documents,
      Consumer<Document> sink,
      boolean withExtensions) {
    this.withExtensions = withExtensions;
    this.domain = domain;
    this.documents = documents;
    this.sink = sink;
  }

  /** Takes the next listing. Those of one kind and TAC must come together. */
  public void add(Listing listing) {
    Devices devices = listing.devices();
    if (devices instanceof Imei imei) {
      enter(imei.tac());
      taken.set(imei.serial());
    } else if (!(devices instanceof Device) && !(devices instanceof Devices.All)) {
      enter(span(listing).tac());
      ranges.add(listing);
      masters.add(listing.path());
    }
    if (devices instanceof Device device && listing.shared()) {
      masters.add(listing.path());
      derive(listing.path(), device);
    }
  }

  /** Ends a kind's listings. */
  public void finish() {
    enter(-1);
  }

  /** Whether the document at this path has been expanded, and so is not to be written itself. */
  public boolean replaces(DocumentPath path) {
    return masters.contains(path.text());
  }

  private void enter(int nextTac) {
    if (nextTac == tac) {
      return;
    }
    ranges.sort(
        Comparator.comparingInt((Listing listing) -> span(listing).size())
            .thenComparing(listing -> listing.devices() instanceof Devices.Model));
    for (Listing listing : ranges) {
      Devices.Range range = span(listing);
      for (int serial = taken.nextClearBit(range.low());
          serial <= range.high() && !listing.path().isEmpty();
          serial = taken.nextClearBit(serial + 1)) {
        derive(listing.path(), new Imei(tac, serial));
      }
      taken.set(range.low(), range.high() + 1);
    }
    ranges.clear();
    taken.clear();
    tac = nextTac;
  }

  private static Devices.Range span(Listing listing) {
    return listing.devices() instanceof Devices.Model model
        ? new Devices.Range(model.tac(), 0, Imei.LAST_SERIAL)
        : (Devices.Range) listing.devices();
  }

  private void derive(String path, Device device) {
    if (last == null || !path.equals(lastPath)) {
      last = new Derivation(documents.apply(path), withExtensions);
      lastPath = path;
    }
    sink.accept(last.of(device, domain));
  }
}
