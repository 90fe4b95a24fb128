package org.mcfleet.xcap.server;

import java.time.Duration;
import java.util.function.Consumer;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.util.component.LifeCycle;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Problem;
import org.mcfleet.planner.edit.Editor;
import org.mcfleet.store.History;
import org.mcfleet.store.Store;
import org.mcfleet.writers.dialect.Dialect;
import org.mcfleet.xcap.internal.ChangeWatch;
import org.mcfleet.xcap.internal.FaultLog;
import org.mcfleet.xcap.internal.ReadAccess;
import org.mcfleet.xcap.internal.ServerOptions;
import org.mcfleet.xcap.internal.StoredChanges;
import org.mcfleet.xcap.internal.status.FetchRecorder;
import org.mcfleet.xcap.internal.status.RecentSums;

/** A running XCAP server. */
public final class XcapServer implements AutoCloseable {
  private static final Duration GRACE = Duration.ofSeconds(10);
  private static final Duration LOOKUP_TIMEOUT = Duration.ofSeconds(10);
  private static final Duration COMPARISON_TIMEOUT = Duration.ofMinutes(2);

  private final Server jetty = new Server(threads());
  private final Bodies bodies = new Bodies();
  private final ChangeWatch watch;
  private final FetchRecorder fetches;
  private final RecentSums sums;
  private final @Nullable AccessLog accessLog;
  private final String root;

  /**
   * How a server treats its callers.
   *
   * @param log takes the reasons why requests fail, from any thread; never a token
   */
  public record Policy(Callers callers, Dialect dialect, Consumer<Problem> log) {}

  /** Starts to serve. The store and its editor must stay open until this is closed. */
  public XcapServer(Store store, Editor editor, Listener listener, Policy policy) {
    this(store, editor, listener, policy, ServerOptions.DEFAULTS);
  }

  /** The same, with more options. */
  public XcapServer(
      Store store, Editor editor, Listener listener, Policy policy, ServerOptions options) {
    Store prompt = store.withTimeout(LOOKUP_TIMEOUT);
    Faults faults = new Faults(policy.log());
    ReadAccess access =
        new ReadAccess(prompt.lookup(), editor::domain, policy.dialect(), options.userDevices());
    History history = store.withTimeout(COMPARISON_TIMEOUT).history();
    watch = new ChangeWatch(prompt, history, access, new FaultLog(policy.log()));
    Comparisons comparisons =
        new Comparisons(
            prompt, watch, new StoredChanges(history, access, policy.dialect()), bodies);
    fetches = new FetchRecorder(prompt.fetches(), editor::betweenEdits, policy.log());
    sums = new RecentSums(prompt);
    Health health = new Health(prompt, jetty.getThreadPool());
    Routes routes =
        new Routes(
            policy.callers(),
            new Reads(access, bodies, fetches),
            new Writes(editor, policy.dialect(), policy.log()),
            new ChangeFeed(watch, comparisons, jetty.getThreadPool()),
            new BlockRoute(store, editor.blocking()),
            new StatusRoute(prompt, bodies),
            health,
            new Metrics(health, sums, fetches, watch),
            faults,
            jetty.getThreadPool());
    jetty.setErrorHandler(faults.outsideRoutes());
    // Stopping lets requests finish first, since Jetty then interrupts its threads.
    jetty.setHandler(new GracefulHandler(routes));
    jetty.setStopTimeout(GRACE.toMillis());
    accessLog = options.accessLog() == null ? null : new AccessLog(options.accessLog(), faults);
    jetty.setRequestLog(accessLog);
    ServerConnector connector = listener.open(jetty);
    jetty.addConnector(connector);
    root = listener.origin(connector.getLocalPort()) + Routes.XCAP_ROOT;
    LifeCycle.start(jetty);
    fetches.start();
  }

  /** The URL of the XCAP root, with no final slash. */
  public String root() {
    return root;
  }

  /** What each GET would give, and when that changes, for another protocol to tell. */
  public ChangeWatch changes() {
    return watch;
  }

  @Override
  public void close() {
    watch.close();
    try (bodies;
        accessLog;
        fetches;
        sums) {
      LifeCycle.stop(jetty);
    }
  }

  /** Handing the selector to a reserved thread at each request costs more than it saves. */
  private static QueuedThreadPool threads() {
    QueuedThreadPool threads = new QueuedThreadPool();
    threads.setReservedThreads(0);
    return threads;
  }
}
