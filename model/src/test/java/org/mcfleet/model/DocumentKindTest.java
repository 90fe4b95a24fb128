package org.mcfleet.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mcfleet.model.DocumentKind.ReadRule;
import org.mcfleet.model.DocumentKind.Scope;

class DocumentKindTest {
  private static final Domain DOMAIN = Domain.named("example.org");
  private static final String ALICE = "sip:alice@example.org";
  private static final Imei RADIO = new Imei(35209900, 176148);

  @Test
  void noKeyCanBeTakenForAnotherKinds() {
    assertThat(DocumentKind.inKeyOrder())
        .extracting(DocumentKind::keyPrefix)
        .doesNotHaveDuplicates()
        .isSorted()
        .allMatch(prefix -> prefix.matches("[a-z-]+ "));
  }

  @Test
  void aRunMeetsUeConfigurationsFirstBecauseTheOtherKindsFollowFromThem() {
    assertThat(DocumentKind.inKeyOrder()).startsWith(DocumentKind.UE_CONFIG);
  }

  @Test
  void noTwoKindsShareAnApplicationIdAContentTypeOrARoot() {
    assertThat(DocumentKind.values()).extracting(DocumentKind::contentType).doesNotHaveDuplicates();
    for (DocumentKind kind : DocumentKind.values()) {
      assertThat(DocumentKind.ofRoot(kind.namespace(), kind.root())).contains(kind);
      assertThat(DocumentKind.ofApplicationId(kind.applicationId()).orElse(null))
          .isEqualTo(kind.isStored() ? kind : null);
    }
  }

  @Test
  void groupsAndProfilesArePushedBeforeTheDocumentsThatNameThem() {
    assertThat(DocumentKind.inPushOrder())
        .containsExactlyInAnyOrderElementsOf(DocumentKind.inKeyOrder());
    List<Scope> order = List.of(Scope.GROUP, Scope.USER, Scope.DOMAIN, Scope.DEVICES);
    assertThat(DocumentKind.inPushOrder()).map(kind -> order.indexOf(kind.scope())).isSorted();
    assertThat(DocumentKind.inPushOrder()).endsWith(DocumentKind.UE_INIT_CONFIG);
  }

  @Test
  void eachReadRuleSuitsWhereItsDocumentsStand() {
    for (DocumentKind kind : DocumentKind.values()) {
      ReadRule suited =
          switch (kind.scope()) {
            case DEVICES -> kind.isInDeviceDirectory() ? ReadRule.DEVICE : ReadRule.OWNER;
            case USER -> ReadRule.OWNER;
            case GROUP -> ReadRule.MEMBERS;
            case DOMAIN -> ReadRule.EVERY_USER;
            case NONE -> ReadRule.NOBODY;
          };
      assertThat(kind.readRule()).as(kind.toString()).isEqualTo(suited);
    }
  }

  @Test
  void everySubjectHasThePathThatClientsAskFor() {
    String id = "urn:gsma:imei:35209900-176148-0";
    assertThat(DOMAIN.pathOf(DocumentKind.UE_CONFIG, RADIO, ALICE))
        .hasToString("org.3gpp.mcptt.ue-config/users/" + ALICE + "/" + id);
    assertThat(DOMAIN.pathOf(DocumentKind.UE_CONFIG, RADIO, null))
        .hasToString("org.3gpp.mcptt.ue-config/users/sip:admin@example.org/" + id);
    assertThat(DOMAIN.pathOf(DocumentKind.UE_INIT_CONFIG, RADIO, ALICE))
        .hasToString("org.3gpp.mcptt.ue-init-config/users/sip:" + id + "/" + id);
    assertThat(DOMAIN.pathOf(DocumentKind.UE_INIT_CONFIG, Devices.ALL, null))
        .hasToString("org.3gpp.mcptt.ue-init-config/users/sip:admin@example.org/default.xml");
    assertThat(DOMAIN.pathOf(new Subject.Profile(ALICE, 2), null))
        .hasToString("org.3gpp.mcptt.user-profile/users/" + ALICE + "/mcptt-user-profile-2.xml");
    assertThat(DOMAIN.pathOf(new Subject.Group("sip:a/b@example.org"), null))
        .hasToString("org.openmobilealliance.groups/global/byGroupID/sip:a%2Fb@example.org");
    assertThat(DOMAIN.pathOf(new Subject.Service(), null))
        .hasToString("org.3gpp.mcptt.service-config/global/service-config.xml");
  }

  @Test
  void aSubjectRefusesAKindOfAnotherScope() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Subject.Profile(DocumentKind.GROUP, ALICE, 0));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Subject.Service(DocumentKind.USER_PROFILE));
  }
}
