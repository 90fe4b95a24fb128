package org.mcfleet.store.internal.database;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * A query by one key, which threads that ask at the same moment put to PostgreSQL together. Most of
 * a look-up's cost is its round trip and the start of its statement, and they share those. Each
 * answer is read after it was asked for, so none is stale. Thread-safe. See {@code benchmarks/run
 * serve}.
 */
public final class SharedQuery<T> {
  private static final int MOST_UNDER_WAY = Runtime.getRuntime().availableProcessors();

  /** After this, a thread asks by itself, so that one slow query does not hold up the rest. */
  private static final Duration PATIENCE = Duration.ofMillis(10);

  private final Sql sql;
  private final String ofOne;
  private final String ofMany;
  private final Sql.Row<T> row;
  private final Queue<Question<T>> waiting = new ArrayDeque<>();
  private int underWay;

  /** A waiting thread gets its answer, or nothing when it is its turn to ask for all. */
  private record Question<T>(String key, CompletableFuture<Optional<T>> outcome) {}

  /** Of a query that takes the key as its one parameter, and always gives one row. */
  public SharedQuery(Sql sql, String query, Sql.Row<T> row) {
    this.sql = sql;
    this.ofOne = query;
    // The sub-select hides the number of keys, so that one plan is kept. OFFSET keeps it a loop.
    this.ofMany =
        "SELECT found.* FROM UNNEST((SELECT CAST(? AS VARCHAR[]))) WITH ORDINALITY asked (key, place)"
            + (" CROSS JOIN LATERAL (" + query.replace("?", "asked.key") + " OFFSET 0) found")
            + " ORDER BY asked.place";
    this.row = row;
  }

  public T ask(String key) {
    if (sql.engine() instanceof H2Engine) {
      return sql.one(ofOne, row, key);
    }
    Question<T> own = new Question<>(key, new CompletableFuture<>());
    if (takeTurnOrQueue(own)) {
      return askForAll(key);
    } else if (isOverdue(own) && withdraw(own)) {
      return sql.one(ofOne, row, key);
    }
    try {
      return own.outcome().join().orElseGet(() -> askForAll(key));
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private T askForAll(String key) {
    List<Question<T>> others = takeWaiting();
    try {
      if (others.isEmpty()) {
        return sql.one(ofOne, row, key);
      }
      String[] keys = new String[others.size() + 1];
      for (int i = 0; i < others.size(); i++) {
        keys[i] = others.get(i).key();
      }
      keys[others.size()] = key;
      List<T> answers = sql.list(ofMany, row, (Object) keys);
      for (int i = 0; i < others.size(); i++) {
        others.get(i).outcome().complete(Optional.of(answers.get(i)));
      }
      return answers.get(others.size());
    } catch (RuntimeException | Error e) {
      others.forEach(other -> other.outcome().completeExceptionally(e));
      throw e;
    } finally {
      passTurn();
    }
  }

  private static boolean isOverdue(Question<?> question) {
    try {
      question.outcome().get(PATIENCE.toNanos(), TimeUnit.NANOSECONDS);
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return true;
    } catch (ExecutionException | TimeoutException e) {
      return true;
    }
  }

  private synchronized boolean takeTurnOrQueue(Question<T> question) {
    if (underWay == MOST_UNDER_WAY) {
      waiting.add(question);
      return false;
    }
    underWay++;
    return true;
  }

  /** False if another thread has taken the question up. */
  private synchronized boolean withdraw(Question<T> question) {
    return waiting.remove(question);
  }

  private synchronized List<Question<T>> takeWaiting() {
    List<Question<T>> all = new ArrayList<>(waiting);
    waiting.clear();
    return all;
  }

  private synchronized void passTurn() {
    Question<T> next = waiting.poll();
    if (next == null) {
      underWay--;
    } else {
      next.outcome().complete(Optional.empty());
    }
  }
}
