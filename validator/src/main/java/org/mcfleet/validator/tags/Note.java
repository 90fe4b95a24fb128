package org.mcfleet.validator.tags;

/**
 * A comment or a processing instruction.
 *
 * @param offset where it stands in the text around it
 */
public record Note(int offset, String markup) {}
