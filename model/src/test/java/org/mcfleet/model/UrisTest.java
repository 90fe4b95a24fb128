package org.mcfleet.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UrisTest {
  @ParameterizedTest
  @CsvSource({
    "SIP:Ann@Metro.ORG, sip:Ann@metro.org",
    "sip:a%C3%A9;X=Y@[2001:DB8::A]:5060;Z=Z?S=T, sip:a%C3%A9;X=Y@[2001:db8::a]:5060;Z=Z?S=T",
    "TEL:+112;ext=A, tel:+112;ext=A",
    "Ann@Metro.ORG, Ann@Metro.ORG"
  })
  void onlyASchemeAndAHostHaveNoCase(String uri, String folded) {
    assertThat(Uris.folded(uri)).isEqualTo(folded);
    assertThat(Uris.same(uri, folded)).isTrue();
    assertThat(Uris.same(uri, folded.toUpperCase(Locale.ROOT))).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sip:ems@metro.example.org",
        "sip:ems@metro.example.org:5060;transport=tcp?subject=a%20b",
        "sip:ems@[2001:db8::1]:5060",
        "tel:+112",
        "urn:uuid:anon/default.xml",
        "https://cms.example.org:8443/xcap-root/#top",
        "https://user:word@[::1]:443/",
        "file:///etc"
      })
  void aUriWithASchemeIsAbsolute(String uri) {
    assertThat(Uris.isAbsolute(uri)).isTrue();
    assertThat(Uris.isReference(uri)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "dispatch",
        "ems@metro.example.org",
        "/a/b:c",
        "sip:fire ground@x",
        "sip:löschzug@x",
        "sip:<ems>",
        "sip:[ems]",
        "https://host:port/",
        "https://host:65536/",
        "https://a@b@c/"
      })
  void aSchemaAcceptsMoreThanAbsoluteUris(String reference) {
    assertThat(Uris.isAbsolute(reference)).isFalse();
    assertThat(Uris.isReference(reference)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sip:",
        ":x",
        "1a:x",
        "sip:100%",
        "sip:%zz",
        "a:b#c#d",
        "https://",
        "https://[::g]/",
        "https://h/[1]"
      })
  void someTextIsNoUriAtAll(String text) {
    assertThat(Uris.isAbsolute(text)).isFalse();
    assertThat(Uris.isReference(text)).isFalse();
  }
}
