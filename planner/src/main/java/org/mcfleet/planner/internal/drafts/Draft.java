package org.mcfleet.planner.internal.drafts;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentFacts;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Domain;
import org.mcfleet.model.InventoryEntry;
import org.mcfleet.model.Subject;
import org.mcfleet.writers.documents.FleetDocuments;

/**
 * All that is needed to write a document. A row's draft is a sixth of its document's size, so
 * drafts are what is staged and sorted, and only those that have changed are ever written out.
 */
public sealed interface Draft {
  DocumentPath path(Domain domain);

  DocumentFacts facts(Subject subject);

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
    public DocumentPath path(Domain domain) {
      return domain.pathOf(kind, row.devices(), row.user());
    }

    @Override
    public DocumentFacts facts(Subject subject) {
      if (kind != KIND) {
        return new DocumentFacts(List.of(subject), null, List.of(), named);
      }
      List<String> groups = new ArrayList<>();
      row.settings().groups().forEach(group -> groups.add(group.uri()));
      return new DocumentFacts(List.of(subject), row.user(), groups, named);
    }

    @Override
    public Document write(FleetDocuments documents) {
      return documents.forDevices(kind, row);
    }
  }

  /** A user's profile. */
  record Profile(DocumentKind kind, String user, List<String> groups) implements Draft {
    @Override
    public DocumentPath path(Domain domain) {
      return domain.pathOf(new Subject.Profile(kind, user, 0), null);
    }

    @Override
    public DocumentFacts facts(Subject subject) {
      return new DocumentFacts(List.of(subject), null, groups, null);
    }

    @Override
    public Document write(FleetDocuments documents) {
      return documents.forUser(kind, user, groups);
    }
  }

  /** A group. */
  record Group(String uri, List<String> members) implements Draft {
    @Override
    public DocumentPath path(Domain domain) {
      return DocumentPath.group(uri);
    }

    @Override
    public DocumentFacts facts(Subject subject) {
      return new DocumentFacts(List.of(subject), null, List.of(), null);
    }

    @Override
    public Document write(FleetDocuments documents) {
      return documents.group(uri, members);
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
    public DocumentPath path(Domain domain) {
      return document.path();
    }

    @Override
    public DocumentFacts facts(Subject subject) {
      return new DocumentFacts(List.of(subject), user, groups, named);
    }

    @Override
    public Document write(FleetDocuments documents) {
      return document;
    }
  }
}
