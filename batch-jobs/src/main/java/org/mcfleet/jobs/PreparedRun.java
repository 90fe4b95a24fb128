package org.mcfleet.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.planner.internal.run.InputDigest;
import org.mcfleet.store.Run;

/** A run that has been asked for, with its input. */
public record PreparedRun<R>(RunRequest request, RunInput<R> input) {
  /**
   * To be changed with how records are staged or blocks are cut. Not every build has a version of
   * its own.
   */
  private static final String LAYOUT = "2";

  /** How it goes in the history. Its resume key covers all that decides what is staged. */
  Run.Request asRecorded(InputDigest digest) {
    Fingerprint resumeKey =
        Fingerprint.of(
            input.command(),
            digest.hash(),
            input.options().toString(),
            request.intent().fingerprint().toString(),
            Integer.toString(request.chunkSize()),
            LAYOUT);
    return new Run.Request(
        input.command(),
        request.intent().fleet(),
        String.join(" ", digest.names()),
        digest.hash(),
        resumeKey.toString(),
        request.control().note(),
        settingsSha256());
  }

  private String settingsSha256() {
    byte[] text = request.intent().settings().text().getBytes(UTF_8);
    return text.length == 0 ? "" : HexFormat.of().formatHex(Fingerprint.newSha256().digest(text));
  }
}
