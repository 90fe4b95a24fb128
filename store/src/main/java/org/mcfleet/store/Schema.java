package org.mcfleet.store;

/** The store's tables, which Flyway creates and versions. */
public final class Schema {
  /** The number of the last migration. Knowing it saves starting Flyway on a current store. */
  public static final int FORMAT = 2;

  /** What the name of every table starts with, those of Spring Batch and Spring Integration too. */
  public static final String PREFIX = "mcfleet_";

  private Schema() {}
}
