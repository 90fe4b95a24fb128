package org.mcfleet.planner.internal.run;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import org.mcfleet.model.Failure;
import org.mcfleet.model.FileProblem;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.model.InputFile;
import org.mcfleet.model.Position;

/**
 * What a run's inputs held when it began.
 *
 * @param hashes the SHA-256 of each one's {@link InputBytes}
 */
public record InputDigest(List<InputFile> files, List<String> hashes, List<Stamp> stamps) {
  /** Which file a name led to, when that was last written, and a quick checksum of it. */
  public record Stamp(String file, FileTime written, long checksum) {
    // A file that is written over with the same bytes is short for a moment, perhaps as it is read.
    boolean isChangedIn(Stamp now) {
      return checksum != now.checksum || (file.equals(now.file) && !written.equals(now.written));
    }
  }

  public static InputDigest of(List<InputFile> files) {
    List<String> hashes = new ArrayList<>();
    List<Stamp> stamps = new ArrayList<>();
    for (InputFile file : files) {
      MessageDigest digest = Fingerprint.newSha256();
      stamps.add(stamp(file, digest::update));
      hashes.add(HexFormat.of().formatHex(digest.digest()));
    }
    return new InputDigest(files, hashes, stamps);
  }

  /** With no hashes, for a run that only has to know whether its input changes. */
  public static InputDigest unhashed(List<InputFile> files) {
    return new InputDigest(files, List.of(), files.stream().map(InputDigest::stamp).toList());
  }

  public List<String> names() {
    return files.stream().map(InputFile::name).toList();
  }

  public String hash() {
    return String.join(" ", hashes);
  }

  /** Holds each input to the hash that its source gave, if it gave any. */
  public void check(List<String> expected) {
    for (int i = 0; i < expected.size(); i++) {
      if (!expected.get(i).equalsIgnoreCase(hashes.get(i))) {
        throw Failure.ofData(
            RunProblem.INPUT_CHECKSUM.error(
                Position.of(files.get(i).name()),
                "Its SHA-256 is "
                    + hashes.get(i)
                    + ", and --sha256 expects "
                    + expected.get(i)
                    + ".",
                "It is cut short, damaged or another file: fetch it again."));
      }
    }
  }

  public void checkUnchanged() {
    for (int i = 0; i < files.size(); i++) {
      InputFile file = files.get(i);
      if (!Files.exists(file.path()) || stamps.get(i).isChangedIn(stamp(file))) {
        throw Failure.ofData(
            RunProblem.INPUT_CHANGED.error(
                Position.of(file.name()),
                "It changed while it was being read.",
                "Run again when it is complete. Whatever writes it should use another name, and then rename it."));
      }
    }
  }

  private static Stamp stamp(InputFile input) {
    return stamp(input, bytes -> {});
  }

  private static Stamp stamp(InputFile input, Consumer<ByteBuffer> also) {
    try {
      BasicFileAttributes attributes =
          Files.readAttributes(input.path(), BasicFileAttributes.class);
      CRC32C checksum = new CRC32C();
      InputBytes.read(
          input,
          bytes -> {
            checksum.update(bytes);
            also.accept(bytes.rewind());
          });
      return new Stamp(
          String.valueOf(attributes.fileKey()),
          attributes.isRegularFile() ? attributes.lastModifiedTime() : FileTime.fromMillis(0),
          checksum.getValue());
    } catch (IOException e) {
      throw FileProblem.cannotRead(input.name(), e);
    }
  }
}
