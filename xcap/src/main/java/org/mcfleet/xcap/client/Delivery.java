package org.mcfleet.xcap.client;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Uris;
import org.mcfleet.store.Pushed;
import org.mcfleet.store.StoredDocument;
import org.mcfleet.writers.tree.TreeReader;
import org.mcfleet.writers.tree.TreeWriter;
import org.mcfleet.xcap.XcapError;
import org.mcfleet.xcap.XcapProblem;

/**
 * Brings one path of the target up to date. Unless forced, it changes only what a push put there:
 * each request is conditional, and where that fails, the target's content decides.
 */
final class Delivery {
  private static final Map<String, String> IF_ABSENT = Map.of("If-None-Match", "*");

  // A strong tag never starts so, which lets one column hold either it or a fingerprint.
  private static final String WEAK = "W/";

  private final XcapClient client;
  private final Pushed before;
  private final @Nullable StoredDocument wanted;
  private final @Nullable StoredDocument respelt;

  /**
   * How a delivery ended.
   *
   * @param state what the target holds now
   * @param refusal why that is not what was wanted, if it is not
   * @param awaitsDeletion whether it was refused only because another document is in its way
   */
  record Receipt(Pushed state, @Nullable Problem refusal, boolean awaitsDeletion) {}

  /**
   * Of a document, or with null, of its deletion.
   *
   * @param respelt what takes a deleted document's place, at another spelling of its path
   */
  Delivery(
      XcapClient client,
      Pushed before,
      @Nullable StoredDocument wanted,
      @Nullable StoredDocument respelt) {
    this.respelt = respelt;
    this.client = client;
    this.before = before;
    this.wanted = wanted;
  }

  Pushed before() {
    return before;
  }

  @Nullable StoredDocument wanted() {
    return wanted;
  }

  /** What to record before the first request, in case no answer is ever recorded. */
  Pushed underWay() {
    return before.sending(wanted == null ? null : wanted.etag());
  }

  Receipt make(boolean force) throws InterruptedException {
    if (respelt != null && isReplacedBy(respelt.document(), force)) {
      return done(null);
    }
    if (force && (wanted != null || before.etag() != null)) {
      return receipt(change(Map.of()));
    }
    String version = before.targetEtag();
    String known = version == null || version.startsWith(WEAK) ? null : version;
    if (known != null || (wanted != null && before.etag() == null)) {
      Answer answer = change(known != null ? ifMatch(known) : IF_ABSENT);
      if (!answer.isConditionFailure()) {
        return receipt(answer);
      }
    }
    return reconcile(client.get(before.path()));
  }

  /** A target may take both spellings for one path. A deletion would then take the new document. */
  private boolean isReplacedBy(Document heir, boolean force) throws InterruptedException {
    Answer held = client.get(before.path());
    return held.isSuccess()
        && Arrays.equals(held.body(), client.get(heir.path()).body())
        && (force || !isOurs(held) || isSame(held.body(), heir.bytes()));
  }

  /** Whether such a target has answered with the document of another spelling of the path. */
  private boolean isSpeltOtherwise(Answer held) {
    DocumentPath path = before.path();
    String uri = path.owner().orElse(path.name());
    return new TargetCopy(path, held)
        .uris().orElse(Set.of()).stream()
            .anyMatch(other -> Uris.same(uri, other) && !uri.equals(other));
  }

  private Receipt reconcile(Answer held) throws InterruptedException {
    if (!held.isSuccess() && !held.isAbsent()) {
      return refused(held);
    } else if (held.isSuccess()
        && wanted != null
        && isSame(held.body(), wanted.document().bytes())) {
      return done(versionOf(held));
    } else if (held.isSuccess() && isOurs(held)) {
      return receipt(change(ifMatch(held.etag())));
    } else if (wanted == null) {
      return held.isAbsent() || before.etag() == null ? done(null) : edited();
    }
    // A server may answer for a device from a range, with nothing stored at the path.
    boolean triedAlready = before.etag() == null && held.isSuccess();
    if (triedAlready && isSpeltOtherwise(held)) {
      return new Receipt(before, edited().refusal(), /* awaitsDeletion= */ true);
    }
    return before.mayBeAbsent() && !triedAlready ? receipt(change(IF_ABSENT)) : edited();
  }

  private Answer change(Map<String, String> condition) throws InterruptedException {
    return wanted == null
        ? client.delete(before.path(), condition)
        : client.put(wanted.document(), condition);
  }

  private boolean isOurs(Answer held) {
    String fingerprint = Fingerprint.of(held.body()).toString();
    return before.isOurs(fingerprint) || (WEAK + fingerprint).equals(before.targetEtag());
  }

  /** What tells the version that a GET gave from any other: its strong tag, or else its bytes. */
  private static String versionOf(Answer held) {
    String etag = held.etag();
    return etag != null ? etag : WEAK + Fingerprint.of(held.body());
  }

  private Receipt receipt(Answer answer) throws InterruptedException {
    if (wanted != null && answer.isSuccess() && answer.etag() == null) {
      // A server that stores other bytes than it was sent may give no tag in its answer to the PUT.
      Answer held = client.get(before.path());
      return done(held.isSuccess() ? versionOf(held) : null);
    } else if (answer.isSuccess() || (wanted == null && answer.isAbsent())) {
      return done(answer.etag());
    }
    return answer.isConditionFailure() ? edited() : refused(answer);
  }

  private Receipt done(@Nullable String targetEtag) {
    DocumentPath path = before.path();
    return new Receipt(
        wanted == null
            ? Pushed.nothing(path)
            : new Pushed(path, wanted.etag(), targetEtag, List.of()),
        null,
        false);
  }

  private Receipt edited() {
    return new Receipt(
        before,
        XcapProblem.TARGET_EDITED.error(
            Position.of(before.path().text()),
            (before.etag() == null
                    ? "The target has another document here"
                    : "It has been changed or deleted on the target")
                + ", and is left as it is.",
            "Look at it there, and push with --force to overwrite that."),
        false);
  }

  private Receipt refused(Answer answer) {
    Optional<XcapError> error = XcapError.read(answer.body());
    return new Receipt(
        before,
        XcapProblem.TARGET_REFUSED
            .error(
                Position.of(before.path().text()),
                "The target refuses to "
                    + (wanted == null ? "delete" : "take")
                    + " it: "
                    + answer.status()
                    + error.map(said -> " " + said.element()).orElse("")
                    + ".",
                "Mend that, and push again.")
            .withPhrase(error.map(XcapError::phrase).orElse("")),
        XcapError.isClash(answer.body()));
  }

  // With a target that gives no strong tag, the look at its content is all the guard there is.
  private static Map<String, String> ifMatch(@Nullable String etag) {
    return etag == null ? Map.of() : Map.of("If-Match", etag);
  }

  /** A server may give a document back laid out in its own way. */
  private static boolean isSame(byte[] held, byte[] ours) {
    try {
      return Arrays.equals(held, ours) || Arrays.equals(laidOut(held), laidOut(ours));
    } catch (XMLStreamException e) {
      return false;
    }
  }

  private static byte[] laidOut(byte[] xml) throws XMLStreamException {
    return TreeWriter.laidOut(TreeReader.read(xml)).bytes();
  }
}
