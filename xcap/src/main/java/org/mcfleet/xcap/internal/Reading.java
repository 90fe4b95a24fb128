package org.mcfleet.xcap.internal;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Problem;
import org.mcfleet.store.internal.fetches.Fetch;

/** What a caller gets by asking for one path. */
public sealed interface Reading {
  /** The caller may not read there, and is not told whether there is anything. */
  record Denied(Caller caller) implements Reading {}

  /** The caller may read there, but it is a blocked device's, or a block has yet to mask it. */
  record Blocked() implements Reading {}

  /** The caller may read there, and there is nothing. */
  record Absent() implements Reading {}

  /** The document cannot be said in the dialect. */
  record Unsayable(Problem reason) implements Reading {}

  /** A document, as the caller gets it. The bytes of a large one are read only when wanted. */
  final class Served implements Reading {
    private final String contentType;
    private final String etag;
    private final int length;
    private final byte @Nullable [] held;
    private final Consumer<Consumer<byte[]>> lender;
    private final @Nullable Fetch fetch;

    Served(String contentType, String etag, byte[] bytes) {
      this(contentType, etag, bytes.length, bytes, use -> use.accept(bytes), null);
    }

    Served(String contentType, String etag, int length, Consumer<Consumer<byte[]>> lender) {
      this(contentType, etag, length, null, lender, null);
    }

    private Served(
        String contentType,
        String etag,
        int length,
        byte @Nullable [] held,
        Consumer<Consumer<byte[]>> lender,
        @Nullable Fetch fetch) {
      this.contentType = contentType;
      this.etag = etag;
      this.length = length;
      this.held = held;
      this.lender = lender;
      this.fetch = fetch;
    }

    Served as(Fetch made) {
      return new Served(contentType, etag, length, held, lender, made);
    }

    /** What to record if this is sent: null, unless it is a UE configuration for a user. */
    public @Nullable Fetch fetch() {
      return fetch;
    }

    public String contentType() {
      return contentType;
    }

    public String etag() {
      return etag;
    }

    public int length() {
      return length;
    }

    /** The bytes, unless it is large. */
    public byte @Nullable [] held() {
      return held;
    }

    /** Lends the bytes. Other large documents may wait meanwhile, so do not wait for a client. */
    public void lendBytes(Consumer<byte[]> use) {
      lender.accept(use);
    }
  }
}
