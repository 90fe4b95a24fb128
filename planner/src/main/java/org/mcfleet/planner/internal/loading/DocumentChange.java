package org.mcfleet.planner.internal.loading;

import org.jspecify.annotations.Nullable;
import org.mcfleet.planner.sort.Packer;
import org.mcfleet.planner.sort.Unpacker;

/**
 * A document to write or to delete.
 *
 * @param etag of the document that is at the path now, if one is
 */
public record DocumentChange(PathChange step, @Nullable String etag) {
  public static byte[] pack(byte[] packedStep, @Nullable String etag) {
    return new Packer(packedStep.length + 48).bytes(packedStep).optionalText(etag).toBytes();
  }

  public static DocumentChange unpack(byte[] packed) {
    Unpacker in = new Unpacker(packed);
    return new DocumentChange(PathChange.unpack(in.bytes()), in.optionalText());
  }
}
