package org.mcfleet.xcap.internal;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Problem;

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

    Served(String contentType, String etag, byte[] bytes) {
      this.contentType = contentType;
      this.etag = etag;
      this.length = bytes.length;
      this.held = bytes;
      this.lender = use -> use.accept(bytes);
    }

    Served(String contentType, String etag, int length, Consumer<Consumer<byte[]>> lender) {
      this.contentType = contentType;
      this.etag = etag;
      this.length = length;
      this.held = null;
      this.lender = lender;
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
