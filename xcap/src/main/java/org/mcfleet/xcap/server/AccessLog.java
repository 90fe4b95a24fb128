package org.mcfleet.xcap.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.RequestLog;
import org.eclipse.jetty.server.Response;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.FileProblem;
import org.mcfleet.xcap.internal.Caller;

/** Appends a line for each request. It has no header and no query, which could hold a token. */
final class AccessLog implements RequestLog, AutoCloseable {
  /** The attribute of a request that holds its {@link Caller}, once that has been asked. */
  static final String CALLER = Caller.class.getName();

  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  private final Path file;
  private final Faults faults;
  private final OutputStream out;

  AccessLog(Path file, Faults faults) {
    this.file = file;
    this.faults = faults;
    try {
      // Unlike a channel, this stream outlives the interruption of a thread that writes.
      this.out = new FileOutputStream(file.toFile(), true);
    } catch (IOException e) {
      throw FileProblem.cannotWrite(file.toString(), e);
    }
  }

  @Override
  public void log(Request request, Response response) {
    String line =
        String.join(
            " ",
            Instant.ofEpochMilli(Request.getTimeStamp(request)).toString(),
            field(Request.getRemoteAddr(request)),
            field(nameOf(request.getAttribute(CALLER))),
            field(request.getMethod()),
            field(request.getHttpURI().getPath()),
            Integer.toString(response.getStatus()),
            Long.toString(Math.max(0, Response.getContentBytesWritten(response))),
            TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - request.getBeginNanoTime()) + "\n");
    try {
      // One write to a file that is open for appending, so lines never mix.
      out.write(line.getBytes(UTF_8));
    } catch (IOException e) {
      faults.tell(FileProblem.cannotWrite(file.toString(), e).problems().get(0));
    }
  }

  @Override
  public void close() {
    try {
      out.close();
    } catch (IOException e) {
      throw FileProblem.cannotWrite(file.toString(), e);
    }
  }

  private static @Nullable String nameOf(@Nullable Object caller) {
    if (caller instanceof Caller.Administrator administrator) {
      return Objects.requireNonNullElse(administrator.author().name(), "administrator");
    }
    return caller instanceof Caller.User user ? user.mcpttId() : null;
  }

  /** Visible ASCII, so that no caller can add a field or a line, or steer a terminal. */
  private static String field(@Nullable String text) {
    if (text == null || text.isEmpty()) {
      return "-";
    }
    StringBuilder safe = new StringBuilder(text.length());
    for (byte b : text.getBytes(UTF_8)) {
      if (b > ' ' && b < 0x7F) {
        safe.append((char) b);
      } else {
        HEX.toHexDigits(safe.append('%'), b);
      }
    }
    return safe.toString();
  }
}
