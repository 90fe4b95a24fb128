package org.mcfleet.xcap.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.util.JSONObjectUtils;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Device;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Subject;
import org.mcfleet.planner.internal.blocking.Blockable;
import org.mcfleet.planner.internal.blocking.Blocking;
import org.mcfleet.planner.internal.owners.Author;
import org.mcfleet.planner.internal.owners.Owners;
import org.mcfleet.store.Store;
import org.mcfleet.store.internal.blocks.Block;
import org.mcfleet.store.internal.blocks.BlockCache;
import org.mcfleet.xcap.internal.Caller;

/**
 * Answers the administrator under {@code /blocks}, which is how to block while an H2 store is
 * served.
 */
final class BlockRoute {
  static final String ROOT = "/blocks";

  /** More than any reason that is taken. */
  private static final int LONGEST_BODY = 8 << 10;

  private final Store store;
  private final Blocking blocking;

  BlockRoute(Store store, Blocking blocking) {
    this.store = store;
    this.blocking = blocking;
  }

  /** Takes the decoded segments below the root. */
  Reply answer(List<String> segments, Request request, Caller.Administrator caller)
      throws IOException {
    String method = request.getMethod();
    if (segments.equals(List.of(""))) {
      return method.equals("GET") || method.equals("HEAD")
          ? list(caller)
          : Reply.methodNotAllowed("GET, HEAD");
    } else if (!method.equals("PUT") && !method.equals("DELETE")) {
      return Reply.methodNotAllowed("PUT, DELETE");
    }
    String reason =
        new String(Request.asInputStream(request).readNBytes(LONGEST_BODY), UTF_8).strip();
    try {
      Blockable target = Blockable.read(String.join("/", segments), store);
      if (!administers(caller.author(), target)) {
        return Reply.denied(caller);
      }
      String who =
          Objects.requireNonNullElse(caller.author().name(), "administrator")
              + "@"
              + Request.getRemoteAddr(request);
      Blocking.Done done =
          method.equals("PUT")
              ? blocking.block(target, reason, who)
              : blocking.unblock(target, reason, who);
      BlockCache.outwait();
      Map<String, @Nullable Object> members = done.members();
      members.put("problems", done.warnings().stream().map(BlockRoute::members).toList());
      return json(
          method.equals("PUT") && done.isChanged() ? HttpStatus.CREATED_201 : HttpStatus.OK_200,
          members);
    } catch (Failure e) {
      if (e.fault() == Failure.Fault.SYSTEM) {
        throw e;
      }
      return json(
          e.fault() == Failure.Fault.USAGE ? HttpStatus.BAD_REQUEST_400 : HttpStatus.NOT_FOUND_404,
          Map.of("problems", e.problems().stream().map(BlockRoute::members).toList()));
    }
  }

  /** What no fleet has is for those who have every fleet. */
  private boolean administers(Author administrator, Blockable target) {
    if (administrator.hasEveryFleet()) {
      return true;
    }
    Device device = target.device();
    return store
        .domain()
        .map(domain -> new Owners(store.published(), domain))
        .map(
            owners ->
                device == null
                    ? owners.ofUser(target.what())
                    : owners.of(new Subject.ForDevices(DocumentKind.UE_CONFIG, device)))
        .filter(fleets -> !fleets.isEmpty() && administrator.hasAll(fleets))
        .isPresent();
  }

  private Reply list(Caller.Administrator caller) {
    return json(
        HttpStatus.OK_200,
        Map.of(
            "blocks",
            store.blocks().standing().stream()
                .filter(block -> administers(caller.author(), Blockable.of(block.what())))
                .map(Block::members)
                .toList()));
  }

  private static Map<String, String> members(Problem problem) {
    return new TreeMap<>(
        Map.of(
            "severity",
            problem.severity().toString(),
            "code",
            problem.code(),
            "message",
            problem.explanation()));
  }

  private static Reply json(int status, Map<String, ? extends @Nullable Object> members) {
    return Reply.of(
        status, "application/json", (JSONObjectUtils.toJSONString(members) + "\n").getBytes(UTF_8));
  }
}
