package org.mcfleet.validator.grammar;

/** Something that may be true of an element. */
public enum Trait implements Part {
  /** It takes attributes besides those declared, of any namespace. */
  ANY_ATTRIBUTE,
  /**
   * The schema does not name it here: it stands where its parent has a wildcard. Its place and
   * count guide a writer and are not enforced. Its content is, if it is a {@link Grammar#global}.
   */
  EXTENSION,
  /**
   * A release after 13 added it. It is written only when the input has it, and under Release 13 a
   * fault in it is a warning.
   */
  LATER_RELEASE,
  /** The standard calls it a "semantic error" if it is missing or repeated. */
  COUNT_IS_SEMANTIC,
  /** It is optional, but its absence is worth a warning. */
  EXPECTED,
  /** The legacy dialect may leave it out. */
  LEGACY_MAY_OMIT,
  /** The legacy dialect may have it later than its place. */
  LEGACY_MAY_MOVE,
  /** The further attributes that it takes must have a namespace. */
  FOREIGN_ATTRIBUTE;

  @Override
  public void addTo(Declaration declaration) {
    declaration.traits.add(this);
  }
}
