package org.mcfleet.xcap.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Subject;
import org.mcfleet.model.Uris;
import org.mcfleet.store.Lookup;
import org.mcfleet.xcap.UriPaths;

/**
 * Makes one {@link View}. It only finds which paths a collection may hold: whether there is
 * anything at each, and who gets what, is for {@link ReadAccess} alone.
 */
final class Viewer {
  private final ReadAccess access;
  private final Lookup lookup;
  private final Caller caller;
  private final Map<String, String> etags = new LinkedHashMap<>();
  private int room = View.MOST_DOCUMENTS;
  private boolean open;
  private boolean blocked;

  private Viewer(ReadAccess access, Caller caller) {
    this.access = access;
    this.lookup = access.lookup();
    this.caller = caller;
  }

  static View view(ReadAccess access, List<WatchedPath> paths, Caller caller) {
    Viewer viewer = new Viewer(access, caller);
    for (WatchedPath path : paths) {
      if (path.isCollection()) {
        path.kind().ifPresent(kind -> viewer.addCollection(path, kind));
      } else {
        viewer.addNamed(path.uri(), path.segments());
      }
      if (viewer.room < 0) {
        return new View(Map.of(), View.State.TOO_LARGE);
      }
    }
    View.State unlessBlocked = viewer.open ? View.State.WHOLE : View.State.FORBIDDEN;
    return new View(viewer.etags, viewer.blocked ? View.State.BLOCKED : unlessBlocked);
  }

  private void addNamed(String uri, List<String> segments) {
    room--;
    Reading reading = add(uri, segments);
    open |= !(reading instanceof Reading.Denied);
    blocked |= reading instanceof Reading.Blocked;
  }

  private Reading add(String uri, List<String> segments) {
    Reading reading = access.read(segments, () -> caller);
    if (reading instanceof Reading.Served served) {
      etags.put(uri, served.etag());
    }
    return reading;
  }

  private void addCollection(WatchedPath path, DocumentKind kind) {
    Optional<String> directory = path.directory().filter(name -> path.segments().size() == 3);
    if (kind.isForDevices() && directory.flatMap(Address::deviceOf).isPresent()) {
      addInside(path, directory.get().replaceFirst("(?i)^sip:", ""));
      return;
    }
    List<DocumentPath> stored = storedIn(path, kind);
    room -= stored.size();
    if (room >= 0) {
      stored.stream()
          .filter(
              member ->
                  !(caller instanceof Caller.Administrator holder)
                      || access.lists(member, holder.author()))
          .forEach(member -> add(UriPaths.encode(member), member.segments()));
    }
    // The service configuration is served in many places, wherever it is stored.
    if (kind.scope() == DocumentKind.Scope.DOMAIN && stored.isEmpty()) {
      addInside(
          path.segments().size() == 1 ? new WatchedPath(path.uri() + "global/") : path,
          DocumentPath.of(new Subject.Service(kind)).name());
    }
  }

  private void addInside(WatchedPath collection, String name) {
    List<String> segments = new ArrayList<>(collection.segments());
    segments.add(name);
    addNamed(collection.uri() + name, segments);
  }

  /** Leaves out other users' directories, unless what is in them may be for this one. */
  private List<DocumentPath> storedIn(WatchedPath path, DocumentKind kind) {
    List<String> segments = path.segments();
    String prefix = path.prefix();
    if (!(caller instanceof Caller.User user) || kind.readRule() == DocumentKind.ReadRule.MEMBERS) {
      open = true;
      return lookup.paths(prefix, room + 1);
    }
    List<DocumentPath> stored = new ArrayList<>();
    boolean inGlobal = segments.size() > 1 && segments.get(1).equals("global");
    if (inGlobal || segments.size() == 1) {
      open = true;
      stored.addAll(lookup.paths(inGlobal ? prefix : prefix + "global/", room + 1));
    }
    boolean coversOwn =
        path.directory()
            .map(name -> Uris.same(name, user.mcpttId()))
            .orElse(segments.size() == 1 || segments.get(1).equals("users"));
    if (coversOwn && Uris.isAbsolute(user.mcpttId())) {
      open = true;
      stored.addAll(
          segments.size() > 3
              ? lookup.paths(prefix, room + 1)
              : lookup.snapshot().directory(kind, user.mcpttId(), room + 1));
    }
    return stored;
  }
}
