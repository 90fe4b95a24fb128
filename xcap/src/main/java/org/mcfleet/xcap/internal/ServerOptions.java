package org.mcfleet.xcap.internal;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What a server may be asked for, beyond its policy.
 *
 * @param accessLog the file to append a line to for each request, if any
 */
public record ServerOptions(UserDevices userDevices, @Nullable Path accessLog) {
  public static final ServerOptions DEFAULTS = new ServerOptions(UserDevices.ANY, null);
}
