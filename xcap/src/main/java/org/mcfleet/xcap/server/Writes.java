package org.mcfleet.xcap.server;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.planner.edit.Edit;
import org.mcfleet.planner.edit.EditProblem;
import org.mcfleet.planner.edit.Editor;
import org.mcfleet.planner.internal.owners.Author;
import org.mcfleet.store.StoreProblem;
import org.mcfleet.store.StoredDocument;
import org.mcfleet.validator.Validator;
import org.mcfleet.validator.Xml;
import org.mcfleet.writers.dialect.Dialect;
import org.mcfleet.xcap.XcapError;
import org.mcfleet.xcap.internal.Caller;
import org.mcfleet.xcap.internal.Renderer;

/** Answers the administrator's PUT and DELETE. */
final class Writes {
  private final Editor editor;
  private final Dialect dialect;
  private final Consumer<Problem> log;

  Writes(Editor editor, Dialect dialect, Consumer<Problem> log) {
    this.log = log;
    this.editor = editor;
    this.dialect = dialect;
  }

  Reply put(List<String> segments, Request request, Conditions conditions, Author author)
      throws IOException {
    DocumentKind declared = declaredKind(request);
    DocumentKind expected = DocumentKind.ofApplicationId(segments.get(0)).orElse(null);
    if (declared == null) {
      return wrongType(expected);
    } else if (request.getLength() > Xml.SIZE_LIMIT) {
      return tooLarge();
    }
    byte[] xml = Request.asInputStream(request).readNBytes(Xml.SIZE_LIMIT + 1);
    if (xml.length > Xml.SIZE_LIMIT) {
      return tooLarge();
    } else if (declared != expected) {
      // The body tells which of the two is the mistake.
      return expected == null
              || Validator.standard().validate(xml, Position.NOWHERE).kind() == declared
          ? conflict(List.of(EditProblem.wrongApplication(declared)))
          : wrongType(expected);
    }
    return edit(
        segments, author, path -> editor.put(path, xml, old -> hold(conditions, old), author));
  }

  Reply delete(List<String> segments, Conditions conditions, Author author) {
    return edit(
        segments, author, path -> editor.delete(path, old -> hold(conditions, old), author));
  }

  private Reply edit(List<String> segments, Author author, Function<DocumentPath, Edit> change) {
    try {
      return DocumentPath.ofSegments(segments)
          .map(change)
          .map(edit -> warned(edit, reply(edit, author)))
          .orElseGet(Reply::notFound);
    } catch (Failure e) {
      Problem first = e.problems().get(0);
      if (e.fault() == Failure.Fault.DATA) {
        return conflict(e.problems());
      } else if (first.code().equals(StoreProblem.STORE_LOCKED.code())) {
        return Reply.unavailable(first.message());
      }
      throw e;
    }
  }

  private Reply warned(Edit edit, Reply reply) {
    edit.warnings().forEach(log.andThen(reply::warning));
    return reply;
  }

  private static Reply reply(Edit edit, Author author) {
    return switch (edit.status()) {
      case CREATED -> Reply.empty(HttpStatus.CREATED_201).withEtag(edit.etag());
      case REPLACED, UNCHANGED, DELETED -> Reply.empty(HttpStatus.OK_200).withEtag(edit.etag());
      case NOT_FOUND -> Reply.notFound();
      case FORBIDDEN -> Reply.denied(new Caller.Administrator(author));
      case CONDITION_FAILED -> Reply.conditionFailed();
    };
  }

  private boolean hold(Conditions conditions, Optional<StoredDocument> old) {
    if (!conditions.areAny()) {
      return true;
    }
    List<String> etags =
        old.map(this::etags).orElse(List.of()).stream()
            .flatMap(etag -> Coding.etags(etag).stream())
            .toList();
    return conditions.matchHolds(etags) && conditions.noneMatchHolds(etags);
  }

  /** A PUT gives the tag of what is stored, and a GET that of what is served. Either will do. */
  private List<String> etags(StoredDocument stored) {
    try {
      return List.of(stored.etag(), Renderer.inDialect(dialect, stored).etag());
    } catch (Failure neverServed) {
      return List.of(stored.etag());
    }
  }

  private static @Nullable DocumentKind declaredKind(Request request) {
    String header =
        Objects.requireNonNullElse(request.getHeaders().get(HttpHeader.CONTENT_TYPE), "");
    String type = header.split(";", -1)[0].strip();
    return Stream.of(DocumentKind.values())
        .filter(kind -> kind.contentType().equalsIgnoreCase(type))
        .findFirst()
        .orElse(null);
  }

  private static Reply wrongType(@Nullable DocumentKind expected) {
    return Reply.text(
        HttpStatus.UNSUPPORTED_MEDIA_TYPE_415,
        "The Content-Type must be "
            + (expected == null ? "that of a stored kind" : expected.contentType())
            + ".");
  }

  private static Reply tooLarge() {
    return Reply.text(
        HttpStatus.PAYLOAD_TOO_LARGE_413, Xml.tooLarge(Position.NOWHERE).explanation());
  }

  private static Reply conflict(List<Problem> errors) {
    return Reply.of(HttpStatus.CONFLICT_409, XcapError.CONTENT_TYPE, XcapError.document(errors));
  }
}
