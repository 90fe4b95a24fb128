package org.mcfleet.planner.internal.drafts;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mcfleet.model.DocumentKind.Service;
import org.mcfleet.model.Role.MemberEntry;
import org.mcfleet.model.XmlAttribute;
import org.mcfleet.model.XmlElement;
import org.mcfleet.model.internal.GroupDetails;
import org.mcfleet.model.internal.Member;
import org.mcfleet.model.internal.ProfileDetails;
import org.mcfleet.planner.sort.Packer;
import org.mcfleet.planner.sort.Unpacker;

/** The parts of a packed draft that come from users' and groups' rows. */
public final class PackedDetails {
  private static final Service[] SERVICES = Service.values();

  private PackedDetails() {}

  public static Packer pack(Packer out, Set<Service> services) {
    out.number(services.size());
    for (int i = 0; i < SERVICES.length && !services.isEmpty(); i++) {
      if (services.contains(SERVICES[i])) {
        out.number(i);
      }
    }
    return out;
  }

  public static Set<Service> services(Unpacker in) {
    List<Service> services = in.list(each -> SERVICES[each.integer()]);
    return services.isEmpty() ? Set.of() : EnumSet.copyOf(services);
  }

  /** The groups' names follow the order of the groups, whose URIs the draft has already. */
  static void pack(Packer out, ProfileDetails details, List<String> groups) {
    boolean any = !details.equals(ProfileDetails.NONE);
    out.flag(any);
    if (any) {
      Boolean enabled = details.enabled();
      out.text(details.name()).text(details.role());
      out.optionalText(enabled == null ? null : enabled.toString()).text(details.emergencyGroup());
      out.number(details.contacts().size());
      details.contacts().forEach(contact -> out.text(contact.uri()).text(contact.name()));
      out.texts(details.functionalAliases());
      groups.forEach(uri -> out.optionalText(details.groupNames().get(uri)));
    }
  }

  static ProfileDetails profile(Unpacker in, List<String> groups) {
    if (!in.flag()) {
      return ProfileDetails.NONE;
    }
    return new ProfileDetails(
        in.text(),
        in.text(),
        in.flag() ? Boolean.valueOf(in.text()) : null,
        in.text(),
        in.list(each -> new ProfileDetails.Contact(each.text(), each.text())),
        in.texts(),
        names(in, groups));
  }

  static void pack(Packer out, GroupDetails details) {
    XmlElement template = details.template();
    pack(out.optionalText(details.name()), details.services()).flag(template != null);
    if (template != null) {
      pack(out, template);
    }
  }

  static GroupDetails group(Unpacker in) {
    return new GroupDetails(in.optionalText(), services(in), in.flag() ? element(in) : null);
  }

  /** A role's entry is packed with its first member, and the others refer to it. */
  static void pack(Packer out, List<Member> members) {
    IdentityHashMap<MemberEntry, Integer> numbers = new IdentityHashMap<>();
    numbers.put(MemberEntry.NONE, 0);
    out.number(members.size());
    for (Member member : members) {
      Integer known = numbers.putIfAbsent(member.entry(), numbers.size());
      pack(out.text(member.uri()).text(member.name()), member.services());
      out.number(known != null ? known : numbers.size() - 1);
      if (known == null) {
        packAll(out.texts(member.entry().names()), member.entry().elements());
      }
    }
  }

  static List<Member> members(Unpacker in) {
    List<MemberEntry> entries = new ArrayList<>(List.of(MemberEntry.NONE));
    return in.list(
        each -> new Member(each.text(), each.text(), services(each), entry(each, entries)));
  }

  private static MemberEntry entry(Unpacker in, List<MemberEntry> entries) {
    int number = in.integer();
    if (number == entries.size()) {
      List<String> names = in.texts();
      entries.add(new MemberEntry(in.list(PackedDetails::element), names));
    }
    return entries.get(number);
  }

  private static Map<String, String> names(Unpacker in, List<String> groups) {
    Map<String, String> names = new HashMap<>();
    for (String uri : groups) {
      String name = in.optionalText();
      if (name != null) {
        names.put(uri, name);
      }
    }
    return names;
  }

  private static void packAll(Packer out, List<XmlElement> elements) {
    out.number(elements.size());
    elements.forEach(element -> pack(out, element));
  }

  private static void pack(Packer out, XmlElement element) {
    out.text(element.namespace()).text(element.prefix()).text(element.name());
    out.number(element.attributes().size());
    for (XmlAttribute it : element.attributes()) {
      out.text(it.namespace()).text(it.prefix()).text(it.name()).text(it.value());
    }
    packAll(out.text(element.text()), element.children());
  }

  private static XmlElement element(Unpacker in) {
    return new XmlElement(
        in.text(),
        in.text(),
        in.text(),
        in.list(it -> new XmlAttribute(it.text(), it.text(), it.text(), it.text())),
        in.text(),
        in.list(PackedDetails::element));
  }
}
