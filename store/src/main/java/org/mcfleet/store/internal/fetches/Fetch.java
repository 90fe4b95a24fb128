package org.mcfleet.store.internal.fetches;

import java.time.Instant;
import org.mcfleet.model.Device;

/**
 * A device's fetch of its UE configuration.
 *
 * @param etag of what it was given
 * @param source the entity tag of the stored document that that was made from
 * @param user whose token it had
 * @param dialect that it was given
 */
public record Fetch(
    Device device, String etag, String source, String user, String dialect, Instant time) {}
