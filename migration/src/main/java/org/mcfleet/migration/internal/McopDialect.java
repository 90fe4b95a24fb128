package org.mcfleet.migration.internal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.xml.namespace.QName;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.validator.grammar.Grammar;
import org.mcfleet.writers.dialect.LegacyDialect.Converted;
import org.mcfleet.writers.tree.Element;
import org.mcfleet.writers.tree.TreeReader;
import org.mcfleet.writers.tree.TreeWriter;

/** Rewrites a current document for the MCOP client, which reads three things differently. */
final class McopDialect {
  private static final String GROUP_ID = "MCPTT-Group-ID";

  private final SortedSet<String> leftOut = new TreeSet<>();
  private boolean changed;

  private McopDialect() {}

  /** MCOP's form of a valid document. One that it reads as it stands comes back as it is. */
  static Converted convert(Document current) {
    McopDialect dialect = new McopDialect();
    Consumer<Element> rewriting =
        switch (current.path().kind()) {
          case UE_CONFIG -> root -> root.children("on-network").forEach(dialect::wrapRelayedGroups);
          case UE_INIT_CONFIG -> dialect::renameNetworks;
          case GROUP -> dialect::leaveOutDurations;
          default -> null;
        };
    if (rewriting == null) {
      return new Converted(current, dialect.leftOut);
    }
    Element root = TreeReader.read(current);
    rewriting.accept(root);
    return new Converted(
        dialect.changed ? TreeWriter.laidOut(root).at(current.path()) : current, dialect.leftOut);
  }

  private void wrapRelayedGroups(Element onNetwork) {
    List<Element> groups = onNetwork.children("Relayed-MCPTT-Group");
    if (groups.isEmpty()) {
      return;
    }
    Element list = onNetwork.create("Relayed-MCPTT-Groups");
    onNetwork.add(onNetwork.children().indexOf(groups.get(0)), list);
    onNetwork.removeAll(groups);
    for (Element group : groups) {
      Element id = requireNonNull(group.child(GROUP_ID));
      group.removeAll(List.of(id));
      group.rename("Relay-MCPTT-Group-ID");
      group.setAttribute(GROUP_ID, id.value());
      list.add(group);
    }
    changed = true;
  }

  private void renameNetworks(Element root) {
    for (Element home : root.select("on-network", "HPLMN")) {
      home.children("VPLMN").forEach(visited -> visited.rename("VPLM"));
      home.rename("HPLM");
      changed = true;
    }
  }

  private void leaveOutDurations(Element parent) {
    List<Element> durations = parent.children().stream().filter(McopDialect::isDuration).toList();
    durations.forEach(duration -> leftOut.add(duration.name()));
    parent.removeAll(durations);
    changed |= !durations.isEmpty();
    parent.children().forEach(this::leaveOutDurations);
  }

  private static boolean isDuration(Element element) {
    return Durations.OF_GROUP.contains(new QName(element.namespace(), element.name()));
  }

  /** Read from the grammar, once a group needs them. */
  private static final class Durations {
    static final Set<QName> OF_GROUP =
        Grammar.of(DocumentKind.GROUP).globals().stream()
            .filter(declared -> declared.value() != null && declared.value().isDuration())
            .map(declared -> new QName(declared.namespace(), declared.name()))
            .collect(Collectors.toUnmodifiableSet());

    private Durations() {}
  }
}
