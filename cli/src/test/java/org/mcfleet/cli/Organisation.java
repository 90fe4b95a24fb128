package org.mcfleet.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Subject;

/** Short ways to give a {@link Site} its users and groups, and to read what comes of them. */
record Organisation(Site site) {
  static String uri(String name) {
    return "sip:" + name + "@" + Site.DOMAIN;
  }

  /** Provisions whichever of the tables are given, with {@code --json}. */
  Cli provision(
      @Nullable String inventory,
      @Nullable String users,
      @Nullable String groups,
      Object... options) {
    List<Object> args =
        new ArrayList<>(
            List.of(site.provisionArguments(inventory == null ? "" : inventory, options)));
    if (inventory == null) {
      args.remove(1);
    }
    if (users != null) {
      args.addAll(List.of("--users", site.write("users.csv", users)));
    }
    if (groups != null) {
      args.addAll(List.of("--groups", site.write("groups.csv", groups)));
    }
    args.add("--json");
    return site.run(args.toArray());
  }

  Cli users(String table, Object... options) {
    return provision(null, table, null, options);
  }

  Cli groups(String table, Object... options) {
    return provision(null, null, table, options);
  }

  String profile(String user) {
    return profile(DocumentKind.USER_PROFILE, user);
  }

  /** On one line with no space between tags, and with the domain's URIs as short names. */
  String profile(DocumentKind kind, String user) {
    return document(DocumentPath.of(new Subject.Profile(kind, uri(user), 0)));
  }

  String group(String name) {
    return document(DocumentPath.group(uri(name)));
  }

  private String document(DocumentPath path) {
    String text = site.view().getOrDefault(path.text(), "(none)");
    return text.replaceAll(">\\s+<", "><")
        .replaceAll("sip:([\\w.-]+)@" + Pattern.quote(Site.DOMAIN), "$1");
  }
}
