package org.mcfleet.xcap.server;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.jetty.io.RetainableByteBuffer;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.IteratingCallback;

/**
 * A body in a temporary file, which any number of clients read at their own pace, each with one
 * small buffer and no thread. The file goes with its last holder, or with the process.
 */
final class SpilledBody {
  private static final int BUFFER = 16 << 10;

  private final FileChannel file;
  private final AtomicInteger holders = new AtomicInteger(1);
  private long length;

  /** An empty one, which the caller holds. */
  SpilledBody() throws IOException {
    file =
        FileChannel.open(
            Files.createTempFile("mcfleet-", ".body"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
  }

  /** Adds to its end, before it is shared. */
  void append(byte[] bytes, int offset, int count) throws IOException {
    // Java passes what it is given through native memory of that size, and the thread keeps it.
    OutputStream out = Channels.newOutputStream(file);
    for (int done = 0; done < count; done += BUFFER) {
      out.write(bytes, offset + done, Math.min(BUFFER, count - done));
    }
    length += count;
  }

  long length() {
    return length;
  }

  /** Becomes one more holder, unless the file has gone. */
  boolean hold() {
    return holders.getAndUpdate(count -> count == 0 ? 0 : count + 1) > 0;
  }

  void release() {
    if (holders.decrementAndGet() == 0) {
      try {
        file.close();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** The caller holds it until the callback is complete. */
  void send(Response response, Callback callback) {
    RetainableByteBuffer pooled =
        response.getRequest().getComponents().getByteBufferPool().acquire(BUFFER, true);
    new IteratingCallback() {
      private long sent;

      @Override
      protected Action process() throws IOException {
        if (sent == length) {
          return Action.SUCCEEDED;
        }
        ByteBuffer buffer = pooled.getByteBuffer().clear();
        sent += file.read(buffer, sent);
        response.write(sent == length, buffer.flip(), this);
        return Action.SCHEDULED;
      }

      @Override
      protected void onCompleteSuccess() {
        pooled.release();
        callback.succeeded();
      }

      @Override
      protected void onCompleteFailure(Throwable cause) {
        pooled.release();
        callback.failed(cause);
      }
    }.iterate();
  }
}
