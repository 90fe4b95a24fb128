package org.mcfleet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

final class SecondFormatTest extends OnKeptStore {
  private static final String OFFICER =
      "org.3gpp.mcptt.user-profile/users/sip:officer-1@metro.example.org/mcptt-user-profile-0.xml";

  SecondFormatTest() {
    super(2);
  }

  @Test
  void everyDocumentIsThereByteForByte() throws IOException {
    assertThat(site.paths()).hasSameSizeAs(etags("run-6.txt"));
    assertThat(published()).isEqualTo(etags("run-6.txt"));
    site.view().forEach((path, body) -> assertThat(site.get(path).equals(body)).as(path).isTrue());
    assertThat(site.get("35209902000501")).hasSizeGreaterThan(70_000);
  }

  @Test
  void itsBlockStandsAndItsHistoryCanBeReadAndUndone() throws IOException {
    assertThat(site.run("runs").exits(0).out()).contains("Police join");
    site.run("get", Site.imei(150)).exits(1);

    site.run("unblock", Site.imei(150), "--reason", "found").exits(0);
    assertThat(published()).containsAll(etags("run-3.txt"));

    site.run("rollback", "--to", 1).exits(0);
    site.run("gc", "--keep", 1).exits(0);
    assertThat(published()).isEqualTo(etags("run-1.txt"));
  }

  @Test
  void theNextNightGoesOnWithItsUsersRolesAndGroups() {
    assertThat(site.run("show", "35209901000002").exits(0).out()).contains("more-calls");
    Path people =
        site.write("people.csv", "user,name,role,groups,contacts\nofficer-2,Van 2,supervisor,,\n");

    site.run("provision", "--users", people, "--fleet", "police", "--domain", Site.DOMAIN).exits(0);

    assertThat(site.get(OFFICER)).contains("Car 1", "Van 2");
    assertThat(site.get(Serving.group("command"))).contains("Command", "Car 1", "Van 2", ">200<");
  }
}
