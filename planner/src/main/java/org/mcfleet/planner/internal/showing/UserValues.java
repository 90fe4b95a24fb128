package org.mcfleet.planner.internal.showing;

import static org.mcfleet.model.internal.UserRow.CONTACTS;
import static org.mcfleet.model.internal.UserRow.EMERGENCY_GROUP;
import static org.mcfleet.model.internal.UserRow.GROUPS;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Document;
import org.mcfleet.model.RowCells;
import org.mcfleet.model.internal.UserRow;
import org.mcfleet.model.internal.ValueSources;
import org.mcfleet.planner.internal.showing.Answer.Value;
import org.mcfleet.store.Entry;
import org.mcfleet.writers.tree.Element;
import org.mcfleet.writers.tree.TreeReader;

/** Reads a user's values from their row and their profile, and works out where each came from. */
final class UserValues {

  private final Shelf shelf;
  private final @Nullable Entry row;
  private final List<Entry> profiles;
  private final Collection<Entry> devices;
  private final RowCells cells;

  UserValues(Shelf shelf, @Nullable Entry row, List<Entry> profiles, Collection<Entry> devices) {
    this.shelf = shelf;
    this.row = row;
    this.profiles = profiles;
    this.devices = devices;
    this.cells = row == null ? RowCells.NONE : row.cells();
  }

  @Nullable String role() {
    return cells.list(UserRow.ROLE).stream().findFirst().orElse(null);
  }

  /** Those of the profiles, or with none, those that a profile would have. */
  List<String> groups() {
    Stream<String> ofRow =
        row != null && profiles.isEmpty() ? new RowGroups(shelf).of(row).stream() : Stream.empty();
    Collection<Entry> listing = profiles.isEmpty() ? devices : profiles;
    return Stream.concat(ofRow, listing.stream().flatMap(entry -> entry.groupList().stream()))
        .distinct()
        .toList();
  }

  List<Value> all() {
    Map<String, Value> values = new LinkedHashMap<>();
    if (row != null) {
      RowValues.of(row).forEach(value -> values.put(value.name(), value));
    }
    for (Entry profile : profiles.stream().limit(1).toList()) {
      Document document = Shelf.documentOf(profile, shelf.unmasked);
      if (document != null) {
        addFromProfile(TreeReader.read(document), profile, values);
      }
    }
    List<Value> groups =
        groups().stream().map(uri -> new Value(GROUPS, uri, sourceOfGroup(uri))).toList();
    values.put(
        GROUPS,
        Value.ofList(
            GROUPS,
            groups,
            String.join(", ", groups.stream().map(Value::from).distinct().toList())));
    return List.copyOf(values.values());
  }

  /** The profile has the last word, since it is what a device gets. */
  private void addFromProfile(Element root, Entry profile, Map<String, Value> values) {
    Map<String, List<Element>> read = new LinkedHashMap<>();
    read.put(UserRow.NAME, root.select("Common", "UserAlias", "alias-entry"));
    read.put(UserRow.ENABLED, root.select("Status"));
    read.put(
        EMERGENCY_GROUP,
        root
            .select("Common", "MCPTT-group-call", "EmergencyCall", "MCPTTGroupInitiation", "entry")
            .stream()
            .filter(entry -> !"UseCurrentlySelectedGroup".equals(entry.attribute("entry-info")))
            .flatMap(entry -> entry.children("uri-entry").stream())
            .toList());
    read.put(
        CONTACTS,
        root.select("Common", "PrivateCall", "PrivateCallList", "PrivateCallURI", "uri-entry"));
    read.forEach(
        (name, elements) -> {
          String from = sourceOf(name, profile);
          if (!elements.isEmpty()) {
            values.put(
                name,
                Value.ofList(
                    name,
                    elements.stream().map(each -> new Value(name, each.value(), from)).toList(),
                    from));
          }
        });
  }

  private String sourceOf(String column, Entry profile) {
    if (profile.origin() != Entry.Origin.GENERATED) {
      return Shelf.sourceOf(profile);
    }
    List<String> from = new ArrayList<>();
    if (row != null && !cells.list(column).isEmpty()) {
      from.add(row.source());
    }
    if ((from.isEmpty() || column.equals(CONTACTS)) && isGivenByRole(column)) {
      from.add("role " + role());
    }
    return from.isEmpty() ? "the settings" : String.join(" and ", from);
  }

  private boolean isGivenByRole(String column) {
    boolean mayBe = column.equals(EMERGENCY_GROUP) || column.equals(CONTACTS);
    return mayBe
        && row != null
        && new RowGroups(shelf)
            .roleOf(row)
            .filter(
                role ->
                    column.equals(CONTACTS)
                        ? !role.contacts().isEmpty()
                        : role.emergencyGroup() != null)
            .isPresent();
  }

  private String sourceOfGroup(String uri) {
    Entry listing =
        profiles.stream()
            .filter(profile -> profile.groupList().contains(uri))
            .findFirst()
            .orElse(null);
    if (listing != null && listing.origin() != Entry.Origin.GENERATED) {
      return Shelf.sourceOf(listing);
    } else if (row != null
        && (row.groupList().contains(uri) || uri.equals(cells.get(EMERGENCY_GROUP)))) {
      return row.source();
    }
    for (Entry device : devices) {
      if (device.groupList().contains(uri)) {
        String overlay =
            new ValueSources(device.cells()).overlayWith(GROUPS, ValueSources.adding(uri));
        return device.subject() + (overlay == null ? "" : " (overlay " + overlay + ")");
      }
    }
    return role() != null ? "role " + role() : "the settings";
  }
}
