package org.mcfleet.xcap.internal;

import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.stream.LongStream;
import javax.xml.stream.XMLStreamException;
import org.mcfleet.model.Document;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.model.Uris;
import org.mcfleet.model.XmlAttribute;
import org.mcfleet.store.FoundDocument;
import org.mcfleet.validator.Xml;
import org.mcfleet.validator.grammar.Namespaces;
import org.mcfleet.validator.tags.ParsedTags;
import org.mcfleet.validator.tags.Tags;

/** Tells whom a group lists, and reads each version of a group once. Thread-safe. */
final class Members {
  private static final List<String> MEMBER = List.of("list-service", "list", "entry");

  private final HeapShare heap;

  // A member takes 8 bytes. The secret keeps anyone from choosing a name that hashes as another.
  private final String secret = UUID.randomUUID().toString();
  private final Cache<long[]> byEtag =
      new Cache<>(
          Runtime.getRuntime().maxMemory() / 16,
          hashes -> 200 + (long) Long.BYTES * hashes.length,
          hashes -> {});

  Members(HeapShare heap) {
    this.heap = heap;
  }

  boolean lists(FoundDocument group, String user) {
    long[] members =
        byEtag.get(group.etag(), () -> heap.with(group, stored -> read(stored.document())));
    return Arrays.binarySearch(members, hash(user)) >= 0;
  }

  private long[] read(Document group) {
    LongStream.Builder members = LongStream.builder();
    try (ParsedTags tags = new ParsedTags(Xml.reader(group.bytes()))) {
      tags.next();
      gather(tags, tags.namespace(), MEMBER, members);
    } catch (XMLStreamException e) {
      throw new IllegalArgumentException("Not well-formed: " + group.path(), e);
    }
    return members.build().sorted().toArray();
  }

  /** Reads to the end of an element, and adds the members that these names lead to from it. */
  private void gather(Tags tags, String namespace, List<String> names, LongStream.Builder members)
      throws XMLStreamException {
    while (tags.next() == Tags.Event.START) {
      boolean onTheWay =
          !names.isEmpty()
              && tags.name().equals(names.get(0))
              && (tags.namespace().equals(namespace)
                  || (names.size() == 1 && tags.namespace().equals(Namespaces.RESOURCE_LISTS)));
      if (onTheWay && names.size() == 1) {
        for (XmlAttribute attribute : tags.attributes()) {
          if (attribute.is("uri")) {
            members.add(hash(attribute.value().trim()));
          }
        }
      }
      gather(tags, namespace, onTheWay ? names.subList(1, names.size()) : List.of(), members);
    }
  }

  private long hash(String user) {
    return Fingerprint.of(secret, Uris.folded(user)).high();
  }
}
