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

  /** Speech goes without saying. */
  private static String qualifier(DocumentKind kind) {
    return kind.service() == DocumentKind.Service.MCPTT ? "" : kind.service() + " ";
  }
}
