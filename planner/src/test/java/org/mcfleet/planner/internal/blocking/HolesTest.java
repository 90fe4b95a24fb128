package org.mcfleet.planner.internal.blocking;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mcfleet.model.Device;
import org.mcfleet.model.Devices;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Imei;
import org.mcfleet.model.Position;
import org.mcfleet.model.RangeIndex;
import org.mcfleet.model.Subject;
import org.mcfleet.planner.internal.checking.Crossings;
import org.mcfleet.store.internal.blocks.Holes;
import org.mcfleet.validator.Validator;
import org.mcfleet.writers.derive.Facts;

/** Cuts holes in random nests of masters, and reads them back as another server would. */
final class HolesTest {
  private static final int TAC = 35209900;
  private static final Domain DOMAIN = Domain.named("metro.example.org");
  private static final int SERIALS = 14;

  @Test
  void everyOtherDeviceKeepsItsNarrowestMaster() {
    int givenUp = 0;
    for (int seed = 1; seed <= 1500; seed++) {
      Random random = new Random(new SplittableRandom(seed).nextLong());
      int first = random.nextBoolean() ? 0 : Imei.LAST_SERIAL - SERIALS + 1;
      Map<Devices, Integer> before = nest(random, first);
      Set<Device> blocked = new HashSet<>();
      random
          .ints(1 + random.nextInt(4), first, first + SERIALS)
          .forEach(serial -> blocked.add(new Imei(TAC, serial)));
      String story = "seed %d: %s without %s".formatted(seed, before, blocked);

      Map<Devices, Integer> after = withHoles(before, blocked, story);

      assertThat(Crossings.among(List.copyOf(after.keySet()), Function.identity()))
          .as(story)
          .isEmpty();
      for (int serial :
          IntStream.concat(IntStream.range(first, first + SERIALS), IntStream.of(500_000))
              .toArray()) {
        Imei device = new Imei(TAC, serial);
        assertThat(narrowest(after, device))
            .as("%s, at %d", story, serial)
            .isEqualTo(blocked.contains(device) ? Optional.empty() : narrowest(before, device));
        givenUp +=
            !blocked.contains(device)
                    && around(after, device).count() < around(before, device).count()
                ? 1
                : 0;
      }
    }
    assertThat(givenUp).as("how often two pieces were equal").isGreaterThan(500);
  }

  /** Devices, ranges and perhaps their model, none crossing, each with its master's number. */
  private static Map<Devices, Integer> nest(Random random, int first) {
    Map<Devices, Integer> masters = new LinkedHashMap<>();
    for (int tries = random.nextInt(12); tries >= 0; tries--) {
      int low = first + random.nextInt(SERIALS);
      Devices devices = Devices.between(TAC, low, low + random.nextInt(first + SERIALS - low));
      masters.put(devices, random.nextInt(8));
      if (!Crossings.among(List.copyOf(masters.keySet()), Function.identity()).isEmpty()) {
        masters.remove(devices);
      }
    }
    Stream.of(new Devices.Model(TAC), new Devices.Range(TAC, 0, Imei.LAST_SERIAL))
        .filter(any -> random.nextInt(3) == 0)
        .forEach(wide -> masters.put(wide, random.nextInt(8)));
    return masters;
  }

  private static Map<Devices, Integer> withHoles(
      Map<Devices, Integer> masters, Set<Device> blocked, String story) {
    Holes holes =
        new Holes(
            blocked,
            tac -> masters.keySet().stream().filter(some -> !(some instanceof Device)).toList(),
            masters::containsKey);
    Map<Devices, Integer> after = new HashMap<>();
    for (int number : Set.copyOf(masters.values())) {
      Document master =
          master(masters.keySet().stream().filter(some -> masters.get(some) == number));
      Document holed = new XmlMasks().withHoles(master, holes::remaining).orElse(null);
      if (holed == null) {
        continue;
      }
      assertThat(Validator.standard().validate(holed.bytes(), Position.NOWHERE).problems())
          .as(story)
          .isEmpty();
      for (Subject subject : Facts.of(holed, DOMAIN).subjects()) {
        assertThat(after.put(((Subject.ForDevices) subject).devices(), number))
            .as("%s: a second master of %s", story, subject)
            .isNull();
      }
    }
    return after;
  }

  private static Document master(Stream<Devices> listed) {
    String xml =
        """
        <mcptt-UE-configuration xmlns="urn:3gpp:mcptt:mcpttUEConfig:1.0" domain="metro.example.org">%s
          <common><private-call><Max-Simul-Call-N10>1</Max-Simul-Call-N10></private-call>
            <MCPTT-Group-Call><Max-Simul-Call-N4>1</Max-Simul-Call-N4><Max-Simul-Trans-N5>1</Max-Simul-Trans-N5>
              <Prioritized-MCPTT-Group><MCPTT-Group-Priority><MCPTT-Group-ID>sip:a@metro.example.org</MCPTT-Group-ID>
                <group-priority-hierarchy>1</group-priority-hierarchy></MCPTT-Group-Priority></Prioritized-MCPTT-Group>
            </MCPTT-Group-Call></common>
          <on-network><IPv6Preferred>false</IPv6Preferred><Relay-Service>false</Relay-Service></on-network>
        </mcptt-UE-configuration>
        """
            .formatted(
                listed
                    .map(HolesTest::listing)
                    .collect(Collectors.joining("", "<mcptt-UE-id>", "</mcptt-UE-id>")));
    return new Document(
        DocumentPath.inDirectory(DocumentKind.UE_CONFIG, DOMAIN.admin(), "master.xml"),
        xml.getBytes(UTF_8));
  }

  private static String listing(Devices devices) {
    String serials = "";
    if (devices instanceof Imei imei && imei.serial() % 2 == 0) {
      return "<Instance-ID-URN>" + imei.instanceId() + "</Instance-ID-URN>";
    } else if (devices instanceof Imei imei) {
      serials = "<SNR>%06d</SNR>".formatted(imei.serial());
    } else if (devices instanceof Devices.Range range) {
      serials =
          "<SNR-range><Low-SNR>%06d</Low-SNR><High-SNR>%06d</High-SNR></SNR-range>"
              .formatted(range.low(), range.high());
    }
    return "<IMEI-range><TAC>" + TAC + "</TAC>" + serials + "</IMEI-range>";
  }

  private static Optional<Integer> narrowest(Map<Devices, Integer> masters, Imei device) {
    return around(masters, device)
        .min(Comparator.comparingInt(some -> RangeIndex.high(some) - RangeIndex.low(some)))
        .map(masters::get);
  }

  private static Stream<Devices> around(Map<Devices, Integer> masters, Imei device) {
    return masters.keySet().stream()
        .filter(
            some ->
                RangeIndex.low(some) <= device.serial()
                    && device.serial() <= RangeIndex.high(some));
  }
}
