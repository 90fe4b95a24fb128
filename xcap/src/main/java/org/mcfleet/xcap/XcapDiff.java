package org.mcfleet.xcap;

import java.io.IOException;
import java.io.OutputStream;
import org.mcfleet.model.Cursor;
import org.mcfleet.store.Change;
import org.mcfleet.xcap.internal.DiffBody;
import org.mcfleet.xcap.internal.View;

/** The document of RFC 5874, which tells that documents have changed by their entity tags. */
public final class XcapDiff {
  public static final String CONTENT_TYPE = "application/xcap-diff+xml";

  private XcapDiff() {}

  /**
   * Streams any number of changes.
   *
   * @param root the URL that the paths are relative to
   * @param run the run that the changes lead up to, which a comment names
   */
  public static void write(OutputStream out, String root, int run, Iterable<Change> changes)
      throws IOException {
    Cursor<View.Difference> differences =
        Cursor.of(changes)
            .map(
                change ->
                    new View.Difference(
                        UriPaths.encode(change.path()), change.oldEtag(), change.newEtag()));
    DiffBody.write(out, root, run, differences.remaining());
  }
}
