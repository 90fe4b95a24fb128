package org.mcfleet.planner.internal.saving;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Failure;
import org.mcfleet.model.FileProblem;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.model.InputFile;
import org.mcfleet.writers.export.StagedFile;

/**
 * The envelope of a saved plan, which every version must be able to open: a first line, some
 * sections, and the SHA-256 of all that. A section is pages, each after its length, and then a
 * length of 0. Thread-safe.
 */
final class PlanFile implements AutoCloseable {
  private static final byte[] FIRST_LINE = "mcfleet plan\n".getBytes(US_ASCII);
  private static final int CHECKSUM_BYTES = 32;
  private static final int BUFFER = 1 << 16;

  private final String name;
  private final FileChannel channel;
  private final List<Long> sections = new ArrayList<>();

  private PlanFile(String name, FileChannel channel) {
    this.name = name;
    this.channel = channel;
  }

  /** Writes the file whole or not at all, and closes each section. No page is empty. */
  static void write(Path file, List<Cursor<byte[]>> sections) {
    try (StagedFile staged = new StagedFile(file)) {
      MessageDigest checksum = Fingerprint.newSha256();
      DataOutputStream out = new DataOutputStream(new DigestOutputStream(staged.out(), checksum));
      out.write(FIRST_LINE);
      for (Cursor<byte[]> section : sections) {
        try (section) {
          for (byte[] page = section.next(); page != null; page = section.next()) {
            out.writeInt(page.length);
            out.write(page);
          }
        }
        out.writeInt(0);
      }
      staged.out().write(checksum.digest());
      staged.commit();
    } catch (IOException e) {
      throw FileProblem.cannotWrite(file.toString(), e);
    }
  }

  /** Opens a file, once all of it has been found sound. */
  static PlanFile open(InputFile file) {
    PlanFile opened = null;
    try {
      opened = new PlanFile(file.name(), FileChannel.open(file.path()));
      opened.verify();
      return opened;
    } catch (IOException | Failure e) {
      if (opened != null) {
        opened.close();
      }
      throw e instanceof IOException cause
          ? FileProblem.cannotRead(file.name(), cause)
          : (Failure) e;
    }
  }

  int sections() {
    return sections.size();
  }

  /** A section's pages. The cursor holds nothing open. */
  Cursor<byte[]> section(int number) {
    return new Cursor<>() {
      private long at = sections.get(number);

      @Override
      public byte @Nullable [] next() {
        try {
          int length = lengthAt(at);
          if (length == 0) {
            return null;
          }
          at += Integer.BYTES + length;
          return read(at - length, length);
        } catch (IOException e) {
          throw FileProblem.cannotRead(name, e);
        }
      }

      @Override
      public void close() {}
    };
  }

  private void verify() throws IOException {
    long end = channel.size() - CHECKSUM_BYTES;
    if (channel.size() < FIRST_LINE.length
        || !Arrays.equals(read(0, FIRST_LINE.length), FIRST_LINE)) {
      throw PlanFileProblem.PLAN_DAMAGED.refusal(
          name,
          channel.size() == 0 ? "It is empty." : "It does not start as a plan does.",
          "Name a file that provision or migrate has written with --save-plan.");
    }
    MessageDigest checksum = Fingerprint.newSha256();
    for (long at = 0; at < end; at += BUFFER) {
      checksum.update(read(at, (int) Math.min(BUFFER, end - at)));
    }
    if (end < FIRST_LINE.length || !Arrays.equals(checksum.digest(), read(end, CHECKSUM_BYTES))) {
      throw damaged();
    }
    int length = 0;
    for (long at = FIRST_LINE.length; at < end; at += Integer.BYTES + length) {
      if (length == 0) {
        sections.add(at);
      }
      length = lengthAt(at);
    }
    if (length != 0 || sections.isEmpty()) {
      throw damaged();
    }
  }

  private int lengthAt(long at) throws IOException {
    int length = ByteBuffer.wrap(read(at, Integer.BYTES)).getInt();
    if (length < 0 || length > channel.size() - at) {
      throw damaged();
    }
    return length;
  }

  private byte[] read(long at, int length) throws IOException {
    byte[] bytes = new byte[length];
    for (ByteBuffer rest = ByteBuffer.wrap(bytes); rest.hasRemaining(); ) {
      if (channel.read(rest, at + rest.position()) < 0) {
        throw new EOFException("it has become shorter");
      }
    }
    return bytes;
  }

  private Failure damaged() {
    return PlanFileProblem.PLAN_DAMAGED.refusal(
        name,
        "The plan does not match its checksum: it is cut short, damaged or edited.",
        "Copy it again, as a binary file, or save a new plan.");
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw FileProblem.cannotRead(name, e);
    }
  }
}
