package org.mcfleet.xcap.server;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.concurrent.Semaphore;
import java.util.zip.GZIPOutputStream;
import org.eclipse.jetty.http.HttpStatus;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.FileProblem;
import org.mcfleet.xcap.internal.Cache;
import org.mcfleet.xcap.internal.Reading;

/**
 * Makes each body whole before it is sent, so that a slow client holds no thread, no connection to
 * the store and little memory. What the heap cannot spare goes to a temporary file. Thread-safe.
 */
final class Bodies implements AutoCloseable {
  private static final int LONGEST_IN_HEAP = 128 << 10;
  private static final long MOST_FILE_BYTES = 512 << 20;
  private static final int MOST_FILES = 512;

  private final Semaphore heap =
      new Semaphore((int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / 32));
  private final Cache<SpilledBody> byEtag =
      new Cache<>(
          MOST_FILE_BYTES,
          body -> Math.max(body.length(), MOST_FILE_BYTES / MOST_FILES),
          SpilledBody::release);

  /** Writes a body, and leaves the stream open. */
  interface Writer {
    void writeTo(OutputStream out) throws IOException;
  }

  /** A 200 with a document. All who fetch one version of a large document share one file. */
  Reply of(Reading.Served document, Coding coding) {
    String type = document.contentType();
    byte[] held = document.held();
    if (held == null) {
      SpilledBody body;
      do {
        body = byEtag.get(coding.etag(document.etag()), () -> spill(document, coding));
      } while (!body.hold());
      return coding.label(reply(type, body));
    } else if (coding == Coding.IDENTITY && held.length < Coding.SHORTEST_COMPRESSED) {
      return Reply.of(HttpStatus.OK_200, type, held);
    }
    return of(type, coding, out -> out.write(held));
  }

  /** A 200 with a body of any size, for one client. */
  Reply of(String type, Coding coding, Writer writer) {
    Sink sink = new Sink(LONGEST_IN_HEAP);
    sink.fill(coding, writer);
    int size = sink.start.size();
    if (sink.file == null && heap.tryAcquire(size)) {
      return coding
          .label(Reply.of(HttpStatus.OK_200, type, sink.start.toByteArray()))
          .whenDone(() -> heap.release(size));
    }
    return coding.label(reply(type, sink.spilled()));
  }

  @Override
  public void close() {
    byEtag.clear();
  }

  private static SpilledBody spill(Reading.Served document, Coding coding) {
    Sink sink = new Sink(0);
    document.lendBytes(bytes -> sink.fill(coding, out -> out.write(bytes)));
    return sink.spilled();
  }

  private static Reply reply(String type, SpilledBody body) {
    return Reply.streamed(type, body.length(), body::send).whenDone(body::release);
  }

  /** Takes bytes into the heap up to a limit, and beyond it moves them to a file. */
  private static final class Sink extends OutputStream {
    private final int limit;
    private final ByteArrayOutputStream start = new ByteArrayOutputStream();
    private @Nullable SpilledBody file;

    Sink(int limit) {
      this.limit = limit;
    }

    void fill(Coding coding, Writer writer) {
      boolean filled = false;
      try {
        try (OutputStream out = coding == Coding.GZIP ? new GZIPOutputStream(this, 8192) : this) {
          writer.writeTo(out);
        }
        filled = true;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      } finally {
        if (!filled) {
          discard();
        }
      }
    }

    /** The file, with all that has been written. */
    SpilledBody spilled() {
      return spill(new byte[0], 0, 0);
    }

    @Override
    public void write(int value) {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int count) {
      if (start.size() + count <= limit) {
        start.write(bytes, offset, count);
      } else {
        spill(bytes, offset, count);
      }
    }

    private SpilledBody spill(byte[] more, int offset, int count) {
      try {
        if (file == null) {
          file = new SpilledBody();
        }
        file.append(start.toByteArray(), 0, start.size());
        start.reset();
        file.append(more, offset, count);
        return file;
      } catch (IOException e) {
        discard();
        throw FileProblem.cannotWrite(System.getProperty("java.io.tmpdir"), e);
      }
    }

    private void discard() {
      if (file != null) {
        file.release();
        file = null;
      }
    }
  }
}
