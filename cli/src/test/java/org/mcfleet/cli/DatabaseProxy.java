package org.mcfleet.cli;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;

/** Stands before a test's PostgreSQL on loopback, counts what passes, and can fall silent. */
final class DatabaseProxy implements AutoCloseable {
  final String store;
  final AtomicLong bytes = new AtomicLong();

  private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private volatile CompletableFuture<Void> thaw = CompletableFuture.completedFuture(null);

  DatabaseProxy(String realStore) throws IOException {
    int port = URI.create(realStore.substring("jdbc:".length())).getPort();
    store = realStore.replace(":" + port + "/", ":" + listener.getLocalPort() + "/");
    threads.execute(() -> accept(port));
  }

  /** Passes nothing more, and closes nothing. */
  void freeze() {
    thaw = new CompletableFuture<>();
  }

  void thaw() {
    thaw.complete(null);
  }

  @Override
  public void close() throws IOException {
    thaw();
    listener.close();
    threads.shutdown();
  }

  private void accept(int port) {
    try {
      while (true) {
        Socket client = listener.accept();
        Socket database = new Socket(listener.getInetAddress(), port);
        threads.execute(() -> pass(client, database));
        threads.execute(() -> pass(database, client));
      }
    } catch (IOException closed) {
      // The test has ended.
    }
  }

  private void pass(Socket from, Socket to) {
    byte[] buffer = new byte[1 << 16];
    try (from;
        to) {
      to.setTcpNoDelay(true);
      for (int count; (count = from.getInputStream().read(buffer)) > 0; ) {
        thaw.join();
        bytes.addAndGet(count);
        to.getOutputStream().write(buffer, 0, count);
      }
    } catch (IOException closed) {
      // One side has gone, and the other learns of it as its socket closes.
    }
  }
}
