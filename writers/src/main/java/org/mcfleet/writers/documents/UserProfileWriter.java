package org.mcfleet.writers.documents;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.model.Role;
import org.mcfleet.model.Settings;
import org.mcfleet.model.Subject;
import org.mcfleet.model.XmlElement;
import org.mcfleet.model.internal.ProfileDetails;
import org.mcfleet.writers.documents.ProfileSteps.Named;

/** Writes user profiles, each from the template of its {@link ProfileForm}. */
final class UserProfileWriter implements KindWriter {
  static final int INDEX = 0;

  /** In an outline: a URI alone, a URI with a name, and the end of a list. */
  private static final char BARE = 'u';

  private static final char NAMED = 'n';
  private static final char END = '.';

  private final DocumentKind kind;
  private final XmlElement standard;
  private final Map<String, Role> roles;
  private final Map<String, String> names;
  private final String keyServer;
  private final Map<ProfileForm, ProfileSteps> byForm = new ConcurrentHashMap<>();
  private final Stencils stencils = new Stencils();

  /** Equal for profiles that differ in their values alone. */
  private record Outline(ProfileForm form, String lists) {}

  UserProfileWriter(DocumentKind kind, XmlElement root, Settings settings) {
    this.kind = kind;
    standard = root;
    roles = settings.documents().roles();
    names = settings.groupNames();
    keyServer =
        settings
            .documents()
            .given(DocumentKind.UE_INIT_CONFIG, "on-network", "App-Server-Info", "kms")
            .map(XmlElement::text)
            .orElse("");
  }

  Document write(String user, List<String> groups, ProfileDetails details) {
    ProfileForm form = ProfileForm.of(groups, details);
    List<String> all = new ArrayList<>(List.of(user, details.name()));
    StringBuilder lists = new StringBuilder();
    for (String group : groups) {
      add(group, nameOf(group, details), all, lists);
    }
    lists.append(END);
    if (form.hasEmergencyGroup()) {
      add(details.emergencyGroup(), nameOf(details.emergencyGroup(), details), all, lists);
    }
    lists.append(END);
    details.contacts().forEach(contact -> add(contact.uri(), contact.name(), all, lists));
    lists.append(END);
    details.functionalAliases().forEach(alias -> add(alias, null, all, lists));

    Outline outline = new Outline(form, lists.toString());
    return stencils.document(
        DocumentPath.of(new Subject.Profile(kind, user, INDEX)),
        outline,
        all,
        (out, values) ->
            byForm
                .computeIfAbsent(form, this::compile)
                .write(out, values.next(), valuesOf(outline, values)));
  }

  @Override
  public Fingerprint fingerprint() {
    List<String> groups = Stream.concat(Samples.URIS.stream(), names.keySet().stream()).toList();
    return Samples.fingerprint(Stream.of(write(Samples.USER, groups, ProfileDetails.NONE)));
  }

  /** Of what the settings add for a user who has a row with this role, or with none. */
  Fingerprint fingerprint(String role) {
    ProfileDetails bare = new ProfileDetails("", role, null, "", List.of(), List.of(), Map.of());
    ProfileDetails full =
        new ProfileDetails(
            "name",
            role,
            false,
            Samples.URIS.get(0),
            List.of(new ProfileDetails.Contact(Samples.USER, "name")),
            Samples.URIS,
            Map.of());
    return Samples.fingerprint(
        Stream.of(bare, full).map(details -> write(Samples.USER, Samples.URIS, details)));
  }

  private ProfileSteps compile(ProfileForm form) {
    Role role = roles.get(form.role());
    XmlElement template = role == null ? standard : role.templates().getOrDefault(kind, standard);
    return new ProfileSteps(kind, form.applyTo(template, kind, keyServer));
  }

  private @Nullable String nameOf(String group, ProfileDetails details) {
    String name = names.get(group);
    return name != null ? name : details.groupNames().get(group);
  }

  private static void add(
      String uri, @Nullable String name, List<String> all, StringBuilder lists) {
    all.add(uri);
    if (name == null || name.isEmpty()) {
      lists.append(BARE);
    } else {
      lists.append(NAMED);
      all.add(name);
    }
  }

  private static ProfileSteps.Values valuesOf(Outline outline, Iterator<String> values) {
    String name = values.next();
    List<List<Named>> lists = new ArrayList<>(List.of(new ArrayList<>()));
    for (int i = 0; i < outline.lists().length(); i++) {
      char item = outline.lists().charAt(i);
      if (item == END) {
        lists.add(new ArrayList<>());
      } else {
        lists
            .get(lists.size() - 1)
            .add(new Named(values.next(), item == NAMED ? values.next() : null));
      }
    }
    return new ProfileSteps.Values(name, lists.get(0), lists.get(1), lists.get(2), lists.get(3));
  }
}
