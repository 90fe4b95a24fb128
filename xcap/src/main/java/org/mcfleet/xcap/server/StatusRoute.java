package org.mcfleet.xcap.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.util.JSONObjectUtils;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.Fields;
import org.mcfleet.model.Cursor;
import org.mcfleet.planner.internal.owners.Author;
import org.mcfleet.store.Store;
import org.mcfleet.xcap.internal.status.DeviceStatus;
import org.mcfleet.xcap.internal.status.FetchSurvey;
import org.mcfleet.xcap.internal.status.Sums;

/** Tells an administrator what {@code status --json} does, of their fleets. */
final class StatusRoute {
  static final String PATH = "/status";

  private final Store store;
  private final Bodies bodies;

  StatusRoute(Store store, Bodies bodies) {
    this.store = store;
    this.bodies = bodies;
  }

  Reply get(Request request, Author administrator) {
    Fields query = Request.extractQueryParameters(request);
    String wanted = Objects.requireNonNullElse(query.getValue("devices"), "all");
    String fleet = query.getValue("fleet");
    if (!Set.of("devices", "fleet").containsAll(query.getNames())
        || !Set.of("all", "stale", "none").contains(wanted)) {
      return Reply.text(
          HttpStatus.BAD_REQUEST_400, "This takes devices=all, stale or none, and fleet=NAME.");
    }
    Predicate<DeviceStatus> listed =
        device -> wanted.equals("all") || (wanted.equals("stale") && !device.isCurrent());
    try (FetchSurvey survey =
        new FetchSurvey(
            store, name -> administrator.has(name) && (fleet == null || fleet.equals(name)))) {
      return bodies
          .of(
              "application/json",
              Coding.askedFor(request.getHeaders()),
              out -> write(survey, listed, out))
          .varyingByCoding();
    }
  }

  private static void write(FetchSurvey survey, Predicate<DeviceStatus> listed, OutputStream out)
      throws IOException {
    Writer json = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    json.write("{\"run\":" + survey.run() + ",\"devices\":");
    writeArray(survey.filter(listed).map(DeviceStatus::members), json);
    json.write(",\"sums\":");
    writeArray(Cursor.of(survey.sums().all()).map(Sums.Sum::members), json);
    json.write("}\n");
    json.flush();
  }

  private static void writeArray(Cursor<? extends Map<String, ?>> objects, Writer json)
      throws IOException {
    json.write('[');
    String separator = "";
    for (Map<String, ?> object = objects.next(); object != null; object = objects.next()) {
      json.append(separator).append(JSONObjectUtils.toJSONString(object));
      separator = ",";
    }
    json.write(']');
  }
}
