package org.mcfleet.validator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.testing.Project;

/** Documents that real MCPTT products wrote. */
class ReferenceDocumentsTest {
  @ParameterizedTest
  @CsvSource({
    "cims-group.xml, GROUP",
    "cims-mcvideoinfo.xml, MCVIDEOINFO",
    "cims-ue-init-config.xml, UE_INIT_CONFIG",
    "mcop-user-profile.xml, USER_PROFILE",
    "release-19/cims-group-g101.xml, GROUP",
    "release-19/cims-group-g102.xml, GROUP",
    "release-19/cims-mcvideo-service-config.xml, MCVIDEO_SERVICE_CONFIG",
    "release-19/cims-mcvideo-ue-config.xml, MCVIDEO_UE_CONFIG",
    "release-19/cims-mcvideo-user-profile.xml, MCVIDEO_USER_PROFILE",
    "release-19/openmcx-mcdata-service-config.xml, MCDATA_SERVICE_CONFIG",
    "release-19/openmcx-mcdata-user-profile.xml, MCDATA_USER_PROFILE"
  })
  void currentDocumentsAreValid(String file, DocumentKind kind) throws IOException {
    Validation validation = validate(file);

    assertThat(validation.problems()).noneMatch(Problem::isError);
    assertThat(validation.kind()).isEqualTo(kind);
  }

  @Test
  void theLegacyInitialConfigurationGetsEveryProblemInOnePass() throws IOException {
    assertThat(validate("mcop-ue-init-config.xml").problems())
        .map(it -> it.position().line() + " " + it.field() + " " + it.code())
        .containsExactly(
            "1 off-network off-network-absent",
            "11 Instance-ID-URN instance-urn-invalid",
            "14 integrity-protection-enabled element-missing",
            "14 confidentiality-protection-enabled element-missing",
            "22 HPLM legacy-dialect",
            "22 PLMN plmn-invalid",
            "29 http-proxy element-missing",
            "29 tls-tunnel-auth-method element-missing");
  }

  private static Validation validate(String file) throws IOException {
    Path path = Project.reference("documents/" + file);
    assumeTrue(Files.exists(path), "the reference documents are absent");
    return Validator.standard().validate(Files.readAllBytes(path), Position.of(file));
  }
}
