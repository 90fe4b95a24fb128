/**
 * Sockets under JAIN-SIP's parser and transactions. The stack's own transports are not used,
 * because they trust their peers: one false Content-Length ends the thread that reads all of TCP,
 * and neither connections nor queued datagrams have a limit.
 */
@NullMarked
package org.mcfleet.sip.internal.transport;

import org.jspecify.annotations.NullMarked;
