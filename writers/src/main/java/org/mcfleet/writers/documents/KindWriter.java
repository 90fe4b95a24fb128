package org.mcfleet.writers.documents;

import org.mcfleet.model.Fingerprint;

/** Writes one fleet's documents of one kind. What it takes depends on the kind's scope. */
interface KindWriter {
  /** Changes whenever the same arguments would give other documents. */
  Fingerprint fingerprint();
}
