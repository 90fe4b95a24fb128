package org.mcfleet.planner.internal.loading;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import org.mcfleet.model.Cursor;
import org.mcfleet.planner.sort.Packer;
import org.mcfleet.planner.sort.Pages;
import org.mcfleet.planner.sort.Unpacker;

/**
 * Some packed {@link EntryChange}s and {@link DocumentChange}s, each in the order of its keys.
 *
 * @param lowered the URIs of the settings that the documents have in lower case
 */
public record PackedBlock(List<byte[]> entries, List<byte[]> documents, Set<String> lowered) {
  /** The block as one compressed page, which another process can read. */
  public byte[] toPage() {
    List<List<byte[]>> both = List.of(entries, documents);
    Packer out =
        new Packer(both.stream().flatMap(List::stream).mapToInt(it -> it.length + 3).sum() + 8);
    for (List<byte[]> changes : both) {
      out.number(changes.size());
      changes.forEach(out::bytes);
    }
    out.texts(List.copyOf(lowered));
    return Pages.ofOne(out.toBytes());
  }

  public static PackedBlock ofPage(byte[] page) {
    try (Cursor<byte[]> records = Pages.records(Cursor.of(List.of(page)))) {
      Unpacker in = new Unpacker(requireNonNull(records.next()));
      return new PackedBlock(
          in.list(Unpacker::bytes), in.list(Unpacker::bytes), Set.copyOf(in.texts()));
    }
  }
}
