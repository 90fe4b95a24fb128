package org.mcfleet.planner.internal.drafts;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.InventoryEntry;
import org.mcfleet.model.Subject;
import org.mcfleet.model.internal.GroupDetails;
import org.mcfleet.model.internal.Member;
import org.mcfleet.model.internal.ProfileDetails;
import org.mcfleet.writers.documents.FleetDocuments;

/**
 * All that is needed to write a document. A row's draft is a sixth of its document's size, so
 * drafts are what is staged and sorted, and only those that have changed are ever written out.
 */
public sealed interface Draft {
  Document write(FleetDocuments documents);

  /**
   * A document for the devices of one inventory row.
   *
   * @param named the profile that it names
   */
  record Row(DocumentKind kind, InventoryEntry row, Subject.@Nullable Profile named)
      implements Draft {
    /** The kind whose entries are the fleet's devices. Every other generated kind follows them. */
    public static final DocumentKind KIND = DocumentKind.UE_CONFIG;

    @Override
    public Document write(FleetDocuments documents) {
      return documents.forDevices(kind, row);
    }
  }

  /** A user's profile. */
  record Profile(DocumentKind kind, String user, List<String> groups, ProfileDetails details)
      implements Draft {
    @Override
    public Document write(FleetDocuments documents) {
      return documents.forUser(kind, user, groups, details);
    }
  }

  /** A group. */
  record Group(Subject.Group subject, List<Member> members, GroupDetails details) implements Draft {
    @Override
    public Document write(FleetDocuments documents) {
      return documents.forGroup(subject.kind(), subject.uri(), members, details);
    }
  }

  /** A document that is written already. */
  record Written(
      Document document,
      @Nullable String user,
      List<String> groups,
      Subject.@Nullable Profile named)
      implements Draft {
    @Override
    public Document write(FleetDocuments documents) {
      return document;
    }
  }
}
