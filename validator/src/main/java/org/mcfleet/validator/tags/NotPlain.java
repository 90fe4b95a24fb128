package org.mcfleet.validator.tags;

import javax.xml.stream.XMLStreamException;

/** A document is more than {@link PlainTags} reads. That says nothing of whether it is sound. */
final class NotPlain extends XMLStreamException {
  private static final long serialVersionUID = 1;

  static void unless(boolean plain) throws NotPlain {
    if (!plain) {
      throw new NotPlain();
    }
  }

  // It is thrown for every such document, and never shown.
  @Override
  @SuppressWarnings("UnsynchronizedOverridesSynchronized")
  public Throwable fillInStackTrace() {
    return this;
  }
}
