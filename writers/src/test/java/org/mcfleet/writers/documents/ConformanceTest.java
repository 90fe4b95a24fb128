package org.mcfleet.writers.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mcfleet.model.Device;
import org.mcfleet.model.DeviceSettings;
import org.mcfleet.model.Devices;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Imei;
import org.mcfleet.model.InventoryEntry;
import org.mcfleet.model.Position;
import org.mcfleet.model.Release;
import org.mcfleet.model.Role;
import org.mcfleet.model.internal.GroupDetails;
import org.mcfleet.model.internal.Member;
import org.mcfleet.model.internal.ProfileDetails;
import org.mcfleet.readers.settings.SettingsFile;
import org.mcfleet.testing.Project;
import org.mcfleet.testing.SampleSettings;
import org.mcfleet.validator.Validation;
import org.mcfleet.validator.Validator;
import org.xml.sax.SAXException;

/** Holds what is written from random settings and entries to our grammars and to 3GPP's schemas. */
class ConformanceTest {
  private static final List<Document> WRITTEN = new ArrayList<>();
  private static final Set<String> RANDOM_WARNINGS =
      Set.of("resource-priority-order", "off-network-absent");
  private static final Random RANDOM = new Random(24_484);
  private static final RandomSettings SETTINGS = new RandomSettings(RANDOM);

  private static final List<DocumentKind> LATER =
      DocumentKind.inKeyOrder().stream()
          .filter(kind -> kind.firstRelease() == Release.R19)
          .toList();

  private static final Role.MemberEntry CHIEF =
      SettingsFile.parse(
              "fleet.yaml",
              Fleets.SETTINGS
                  + "roles: {chief: {member: {user-priority: 200, on-network-required: true}}}")
          .documents()
          .roles()
          .get("chief")
          .member();

  @BeforeAll
  static void write() {
    writeAll(Fleets.of(SampleSettings.generating(DocumentKind.inKeyOrder().toString())));
    for (int i = 0; i < 60; i++) {
      writeAll(
          Fleets.of(
              """
              domain: metro.example.org
              release: 19
              generate: %s
              namespaces: {acme: "urn:example:acme"}
              default-user-profile: %s
              ue-init-config: %s
              service-config: %s
              user-profile: %s
              group: %s
              profiles: {north: {ue-init-config: %s}}
              roles: {chief: {user-profile: {Status: false}}}
              groups: {g0: {name: "<&>", group: %s}}
              %s
              """
                  .formatted(
                      DocumentKind.inKeyOrder(),
                      RANDOM.nextBoolean(),
                      SETTINGS.section(DocumentKind.UE_INIT_CONFIG),
                      SETTINGS.section(DocumentKind.SERVICE_CONFIG),
                      SETTINGS.section(DocumentKind.USER_PROFILE),
                      SETTINGS.section(DocumentKind.GROUP),
                      SETTINGS.section(DocumentKind.UE_INIT_CONFIG),
                      SETTINGS.section(DocumentKind.GROUP),
                      LATER.stream()
                          .map(kind -> kind + ": " + SETTINGS.section(kind))
                          .collect(Collectors.joining("\n")))));
    }
  }

  private static void writeAll(FleetDocuments documents) {
    WRITTEN.add(documents.defaultInitialConfiguration());
    WRITTEN.add(documents.serviceConfiguration());
    for (int i = 0; i < 4; i++) {
      InventoryEntry entry = randomEntry();
      List<String> uris =
          entry.settings().groups().stream().map(DeviceSettings.Group::uri).toList();
      for (DocumentKind kind : LATER) {
        WRITTEN.add(
            switch (kind.scope()) {
              case DEVICES -> documents.forDevices(kind, entry);
              case USER -> documents.forUser(kind, Fleets.USER, uris);
              default -> documents.forDomain(kind);
            });
      }
      WRITTEN.add(documents.ueConfig(entry));
      WRITTEN.add(documents.initialConfiguration(entry));
      WRITTEN.add(documents.userProfile(Fleets.USER, uris));
      WRITTEN.add(documents.group(uri(i), uris.subList(1, uris.size())));
      writeWithRows(documents, uris);
    }
  }

  /** It has a random source of its own, so that the other documents do not depend on it. */
  private static void writeWithRows(FleetDocuments documents, List<String> uris) {
    Random random = new Random(WRITTEN.size());
    List<String> groups = random.nextInt(4) == 0 ? List.of() : uris;
    String name = random.nextBoolean() ? "Ann <&> O'Neil" : "";
    ProfileDetails details =
        new ProfileDetails(
            name,
            random.nextBoolean() ? "chief" : "",
            random.nextBoolean() ? Boolean.valueOf(random.nextBoolean()) : null,
            groups.isEmpty() || random.nextBoolean() ? "" : groups.get(0),
            uris.stream()
                .limit(random.nextInt(3))
                .map(uri -> new ProfileDetails.Contact(uri, name))
                .toList(),
            uris.stream().limit(random.nextInt(3)).toList(),
            Map.of(uris.get(0), "North"));
    for (DocumentKind kind : DocumentKind.inKeyOrder()) {
      if (kind.scope() == DocumentKind.Scope.USER) {
        WRITTEN.add(documents.forUser(kind, Fleets.USER, groups, details));
      }
    }
    Member member = new Member(Fleets.USER, name, Set.of(), CHIEF);
    WRITTEN.add(documents.forGroup(DocumentKind.GROUP, uri(0), List.of(member), GroupDetails.NONE));
  }

  private static InventoryEntry randomEntry() {
    int tac = RANDOM.nextInt(100_000_000);
    int serial = RANDOM.nextInt(Imei.LAST_SERIAL);
    Devices devices =
        switch (RANDOM.nextInt(4)) {
          case 0 -> new Imei(tac, serial);
          case 1 -> new Device.Uuid(new UUID(RANDOM.nextLong(), RANDOM.nextLong()));
          case 2 -> new Devices.Range(tac, serial, Imei.LAST_SERIAL);
          default -> new Devices.Model(tac);
        };
    int relayed = RANDOM.nextInt(3);
    var settings =
        new DeviceSettings(
            IntStream.rangeClosed(0, RANDOM.nextInt(6))
                .mapToObj(i -> new DeviceSettings.Group(uri(i), RANDOM.nextInt(8)))
                .toList(),
            1 + RANDOM.nextInt(4),
            1 + RANDOM.nextInt(1000),
            1 + RANDOM.nextInt(1000),
            RANDOM.nextBoolean(),
            relayed > 0,
            IntStream.range(0, relayed)
                .mapToObj(i -> new DeviceSettings.RelayedGroup(uri(i), "0A" + i))
                .toList());
    return new InventoryEntry(
        devices,
        devices instanceof Device && RANDOM.nextBoolean() ? "sip:o'neil&co@h" : null,
        RANDOM.nextBoolean()
            ? RandomSettings.TEXTS.get(RANDOM.nextInt(RandomSettings.TEXTS.size()))
            : null,
        RANDOM.nextBoolean() ? "north" : null,
        settings);
  }

  private static String uri(int group) {
    return "sip:g" + group + "@metro.example.org";
  }

  @Test
  void everyElementAndAttributeOfTheGrammarsCanBeSetAndIsWritten() {
    String all = WRITTEN.stream().map(Document::text).collect(Collectors.joining());
    Set<String> written =
        Pattern.compile("[<: ]([\\w-]++)(?=[ />=])")
            .matcher(all)
            .results()
            .map(name -> name.group(1))
            .collect(Collectors.toSet());
    assertThat(SETTINGS.set).hasSizeGreaterThan(800).containsAll(SETTINGS.settable);
    assertThat(SETTINGS.set).map(path -> path.substring(path.indexOf('/') + 1)).isSubsetOf(written);
  }

  @Test
  void ourValidatorFindsNoFault() {
    Validator validator =
        Validator.standard().forRelease(Release.R19).forDomain("metro.example.org");
    for (Document document : WRITTEN) {
      Validation validation = validator.validate(document.bytes(), Position.NOWHERE);
      assertThat(validation.problems())
          .as(document::text)
          .allMatch(it -> !it.isError() && RANDOM_WARNINGS.contains(it.code()));
      assertThat(validation.kind()).isEqualTo(document.path().kind());
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"UE_CONFIG", "UE_INIT_CONFIG", "USER_PROFILE", "SERVICE_CONFIG"})
  void release13AcceptsEveryDocumentThatHasNothingItChanged(DocumentKind kind)
      throws IOException, SAXException {
    assertAccepted(kind, "current", document -> !document.text().contains("<GroupServerInfo"));
  }

  @ParameterizedTest
  @EnumSource(names = "MCVIDEOINFO", mode = EnumSource.Mode.EXCLUDE)
  void release19AcceptsEveryDocument(DocumentKind kind) throws IOException, SAXException {
    assertAccepted(kind, "release-19", document -> true);
  }

  private static void assertAccepted(DocumentKind kind, String release, Predicate<Document> applies)
      throws IOException, SAXException {
    Path xsd = Project.reference("standard/xsd/" + release + "/" + kind + ".xsd");
    assumeTrue(Files.exists(xsd), "The reference schemas are absent");
    var reference = SchemaFactory.newDefaultInstance().newSchema(xsd.toFile()).newValidator();
    List<Document> ofKind =
        WRITTEN.stream().filter(it -> it.path().kind() == kind).filter(applies).toList();
    assertThat(ofKind).hasSizeGreaterThan(60);
    for (Document document : ofKind) {
      try {
        reference.validate(new StreamSource(new ByteArrayInputStream(document.bytes())));
      } catch (SAXException e) {
        throw new AssertionError(document.text(), e);
      }
    }
  }
}
