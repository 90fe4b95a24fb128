package org.mcfleet.model;

/**
 * What a document is about. A store publishes at most one document for each subject, wherever its
 * path puts it.
 */
public sealed interface Subject {
  DocumentKind kind();

  /** Some devices, with the kind of their document. */
  record ForDevices(DocumentKind kind, Devices devices) implements Subject {
    public ForDevices {
      if (!kind.isForDevices()) {
        throw new IllegalArgumentException(kind + " does not apply to devices");
      }
    }

    @Override
    public String toString() {
      return devices instanceof Device ? "device " + devices : devices.toString();
    }
  }

  /** One of a user's profiles, of any kind whose scope is a user. */
  record Profile(DocumentKind kind, String user, int index) implements Subject {
    public Profile {
      if (kind.scope() != DocumentKind.Scope.USER) {
        throw new IllegalArgumentException(kind + " does not apply to a user");
      }
    }

    /** An MCPTT user profile. */
    public Profile(String user, int index) {
      this(DocumentKind.USER_PROFILE, user, index);
    }

    @Override
    public String toString() {
      return qualifier(kind) + "profile " + index + " of " + user;
    }
  }

  /** A group, by its URI. */
  record Group(String uri) implements Subject {
    @Override
    public DocumentKind kind() {
      return DocumentKind.GROUP;
    }

    @Override
    public String toString() {
      return "group " + uri;
    }
  }

  /** The domain's one service configuration of a kind. */
  record Service(DocumentKind kind) implements Subject {
    public Service {
      if (kind.scope() != DocumentKind.Scope.DOMAIN) {
        throw new IllegalArgumentException(kind + " does not apply to a domain");
      }
    }

    /** The MCPTT service configuration. */
    public Service() {
      this(DocumentKind.SERVICE_CONFIG);
    }

    @Override
    public String toString() {
      return "the " + qualifier(kind) + "service configuration";
    }
  }

  /** The tables whose rows the store keeps, in the order of their keys. */
  enum Table {
    GROUPS("group", DocumentKind.GROUP),
    USERS("user", DocumentKind.USER_PROFILE);

    private final String noun;
    private final DocumentKind kind;

    Table(String noun, DocumentKind kind) {
      this.noun = noun;
      this.kind = kind;
    }

    /** What one row is: a group or a user. */
    public String noun() {
      return noun;
    }

    @Override
    public String toString() {
      return noun + "s";
    }
  }

  /**
   * A user's or a group's row. It has no document of its own: profiles and groups are made from it.
   */
  record Row(Table table, String uri) implements Subject {
    public static Row ofUser(String uri) {
      return new Row(Table.USERS, uri);
    }

    public static Row ofGroup(String uri) {
      return new Row(Table.GROUPS, uri);
    }

    /** The first kind that is made from it. */
    @Override
    public DocumentKind kind() {
      return table.kind;
    }

    @Override
    public String toString() {
      return table.noun() + " " + uri;
    }
  }

  /** Speech goes without saying. */
  private static String qualifier(DocumentKind kind) {
    return kind.service() == DocumentKind.Service.MCPTT ? "" : kind.service() + " ";
  }
}
