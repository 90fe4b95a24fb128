package org.mcfleet.planner.internal.showing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Spelling;
import org.mcfleet.model.Subject;
import org.mcfleet.planner.internal.drafts.Draft;
import org.mcfleet.store.SubjectKey;
import org.mcfleet.store.internal.Catalogue.Index;

/** Finds the users or the groups that a name may stand for. */
final class Names {
  private static final String ANYONE = "sip:x@x";

  private final Shelf shelf;
  private final List<Place> places;

  /** Somewhere in an index that names them, and how a URI is spelt there. */
  private record Place(Index index, UnaryOperator<String> keyOf, UnaryOperator<String> uriOf) {
    static Place of(Function<String, Subject> subject, Function<Subject, String> uri) {
      return new Place(
          Index.SUBJECTS,
          text -> SubjectKey.of(subject.apply(text)),
          key -> uri.apply(SubjectKey.parse(key)));
    }

    int start() {
      return keyOf.apply(ANYONE).indexOf(ANYONE);
    }
  }

  private Names(Shelf shelf, List<Place> places) {
    this.shelf = shelf;
    this.places = places;
  }

  static Names ofGroups(Shelf shelf) {
    return new Names(
        shelf,
        List.of(
            Place.of(Subject.Group::new, group -> ((Subject.Group) group).uri()),
            Place.of(Subject.Row::ofGroup, row -> ((Subject.Row) row).uri())));
  }

  static Names ofUsers(Shelf shelf) {
    List<Place> places = new ArrayList<>();
    places.add(Place.of(Subject.Row::ofUser, row -> ((Subject.Row) row).uri()));
    for (DocumentKind kind : Shelf.kinds(DocumentKind.Scope.USER)) {
      places.add(
          Place.of(
              uri -> new Subject.Profile(kind, uri, 0),
              profile -> ((Subject.Profile) profile).user()));
    }
    places.add(
        new Place(
            Index.PATHS,
            uri -> DocumentPath.inDirectory(Draft.Row.KIND, uri, "any").text(),
            path -> DocumentPath.parse(path).flatMap(DocumentPath::owner).orElseThrow()));
    return new Names(shelf, places);
  }

  /** The URIs that have this one's name in any case, whatever their host. */
  Set<String> inAnyCase(String uri) {
    Set<String> found = new TreeSet<>();
    places.forEach(place -> search(place, uri, NameTree::inAnyCase).forEach(found::add));
    return found;
  }

  /**
   * Some URIs whose names are like this one's. The nearest is among them if it is one slip away.
   */
  Set<String> near(String uri) {
    Set<String> found = new LinkedHashSet<>();
    for (Place place : places) {
      search(place, uri, NameTree::near).forEach(found::add);
      if (found.stream().anyMatch(other -> Spelling.slips(nameOf(other), nameOf(uri)) <= 1)) {
        break;
      }
    }
    return found;
  }

  /** What stands between the scheme and the host. */
  static String nameOf(String uri) {
    int at = uri.lastIndexOf('@');
    int colon = uri.indexOf(':');
    return uri.substring(at >= 0 && colon > at ? 0 : colon + 1, at < 0 ? uri.length() : at);
  }

  private Stream<String> search(
      Place place, String uri, BiFunction<NameTree, String, Collection<String>> how) {
    String key = place.keyOf().apply(uri);
    int name = key.indexOf(':', place.start()) + 1;
    int host = key.indexOf('@', name);
    if (host < 0) {
      return Stream.empty();
    }
    NameTree tree = new NameTree(shelf.catalogue, place.index(), key.substring(0, name), "@");
    return how.apply(tree, key.substring(name, host)).stream()
        .map(place.uriOf())
        .filter(found -> !shelf.domain.isAdmin(found));
  }
}
