package org.mcfleet.store.internal.tables;

import java.util.List;
import org.mcfleet.store.internal.texts.ShapeWriter;

/** Some changes as the rows that they become, for the {@link ChangeRows} that packed them. */
public record PackedChanges(
    List<String> retiredKeys,
    ShapeWriter.Packed entries,
    List<String> retiredPaths,
    DocumentRows.Packed documents) {}
