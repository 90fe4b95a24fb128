package org.mcfleet.planner.internal.blocking;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.mcfleet.model.Device;
import org.mcfleet.model.Devices;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.store.internal.blocks.Masks;
import org.mcfleet.validator.grammar.internal.Definition;
import org.mcfleet.writers.derive.DeviceIds;
import org.mcfleet.writers.tree.Element;
import org.mcfleet.writers.tree.TreeReader;
import org.mcfleet.writers.tree.TreeWriter;

/** Masks documents of any origin, and leaves all else in them as it is. */
public final class XmlMasks implements Masks {
  private static final String STATUS = "Status";

  @Override
  public Optional<Document> withHoles(Document master, Function<Devices, List<Devices>> remaining) {
    Element root = TreeReader.read(master);
    String idElement = Definition.of(master.path().kind()).idElement();
    boolean isCut = false;
    for (Element id : root.children(idElement)) {
      isCut |= DeviceIds.replace(id, remaining);
      if (DeviceIds.read(id).isEmpty()) {
        root.removeAll(List.of(id));
      }
    }
    if (!isCut) {
      return Optional.of(master);
    } else if (root.children(idElement).isEmpty()) {
      // With no list, it would be every device's.
      return Optional.empty();
    }
    root.removeAttributes(
        attribute ->
            attribute.is(DeviceIds.INSTANCE_ID)
                && Device.fromInstanceId(attribute.value().trim())
                    .filter(named -> remaining.apply(named).isEmpty())
                    .isPresent());
    return Optional.of(TreeWriter.asRead(root).at(master.path()));
  }

  @Override
  public Document disabled(Document profile) {
    Element root = TreeReader.read(profile);
    if (root.child(STATUS) == null) {
      Element status = root.create(STATUS);
      root.children().stream().findFirst().ifPresent(status::indentLike);
      root.add(0, status);
    }
    List<Element> enabling =
        root.children(STATUS).stream().filter(status -> !status.value().equals("false")).toList();
    enabling.forEach(status -> status.setText("false"));
    return enabling.isEmpty() ? profile : TreeWriter.asRead(root).at(profile.path());
  }

  @Override
  public Document withoutMembers(Document group, Predicate<String> isBlocked) {
    Element root = TreeReader.read(group);
    boolean hasAny = false;
    for (Element list : root.select(Definition.of(DocumentKind.GROUP).idElement(), "list")) {
      // One product writes its members in another namespace.
      List<Element> blocked =
          list.children().stream()
              .filter(member -> member.name().equals("entry"))
              .filter(
                  member ->
                      isBlocked.test(
                          Objects.requireNonNullElse(member.attribute("uri"), "").trim()))
              .toList();
      list.removeAll(blocked);
      hasAny |= !blocked.isEmpty();
    }
    return hasAny ? TreeWriter.asRead(root).at(group.path()) : group;
  }
}
