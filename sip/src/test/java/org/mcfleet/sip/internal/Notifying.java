package org.mcfleet.sip.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Imei;
import org.mcfleet.model.Problem;
import org.mcfleet.planner.edit.Editor;
import org.mcfleet.store.Store;
import org.mcfleet.store.StoreLocation;
import org.mcfleet.testing.Database;
import org.mcfleet.testing.SampleXml;
import org.mcfleet.testing.SipPeer;
import org.mcfleet.writers.dialect.Dialect;
import org.mcfleet.xcap.internal.Caller;
import org.mcfleet.xcap.server.Callers;
import org.mcfleet.xcap.server.Listener;
import org.mcfleet.xcap.server.XcapServer;

/** An H2 store that can be edited, and notifiers on it, whose tokens are whatever a test says. */
final class Notifying implements AutoCloseable {
  final List<Problem> log = new CopyOnWriteArrayList<>();
  final Map<String, Supplier<Caller>> tokens = new ConcurrentHashMap<>();

  private final Store store;
  private final Editor editor;
  private final XcapServer xcap;
  private final List<SipPeer> peers = new ArrayList<>();
  private SipServer sip;
  private int lastSerial = 1000;

  /** A device with a stored UE configuration, and its user's token. */
  record Radio(int serial, String token, String path) {
    String body() {
      return SipPeer.body(token, path);
    }

    String directory() {
      return path.substring(0, path.lastIndexOf('/') + 1);
    }
  }

  Notifying(Path folder) {
    store = Store.create(StoreLocation.parse(Database.H2.newStore(folder), Map.of()));
    editor = new Editor(store, Domain.named("metro.example.org"), true);
    xcap =
        new XcapServer(
            store,
            editor,
            new Listener("127.0.0.1", 0, null, false),
            new XcapServer.Policy(new Callers(null, null), Dialect.CURRENT, log::add));
  }

  void start(Limits limits) {
    InetSocketAddress any = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
    start(limits, new SipServer.Place(any, null, null, xcap.root()));
  }

  void start(Limits limits, SipServer.Place place) {
    sip =
        new SipServer(
            place,
            token -> tokens.getOrDefault(token, () -> Caller.Unnamed.WITH_BAD_TOKEN).get(),
            xcap.changes(),
            limits,
            log::add);
  }

  /** Stops the notifier, while each peer still listens. */
  void stopServer() {
    sip.close();
  }

  /** Stops without waiting for answers that will not come. */
  void stop() throws IOException {
    for (SipPeer peer : peers) {
      peer.close();
    }
    peers.clear();
    sip.close();
    assertThat(xcap.changes().size()).as("watches left").isZero();
  }

  int port() {
    return Integer.parseInt(sip.uri().replaceAll(".*:|;.*", ""));
  }

  SipPeer peer(String transport) throws IOException {
    peers.add(transport.equals("UDP") ? SipPeer.udp(port()) : SipPeer.tcp(port()));
    return peers.get(peers.size() - 1);
  }

  Radio newRadio() {
    int serial = ++lastSerial;
    String path =
        "org.3gpp.mcptt.ue-config/users/%s/%s"
            .formatted(user(serial), new Imei(35209900, serial).instanceId());
    Radio radio = new Radio(serial, tokenOf(serial, 7200), path);
    edit(radio, 1);
    return radio;
  }

  String tokenOf(int serial, int seconds) {
    String token = "token-" + serial + "-" + seconds;
    Caller user =
        new Caller.User(
            user(serial), Instant.now().plusSeconds(seconds), EnumSet.allOf(DocumentKind.class));
    tokens.put(token, () -> user);
    return token;
  }

  /** Gives a radio so many groups, and returns its new entity tag. */
  String edit(Radio radio, int groups) {
    DocumentPath path = DocumentPath.parse(radio.path()).orElseThrow();
    byte[] xml = SampleXml.ueConfig(radio.serial(), groups).getBytes(UTF_8);
    editor.put(path, xml, old -> true);
    assertThat(etag(radio)).isEqualTo(new Document(path, xml).etag());
    return etag(radio);
  }

  void delete(Radio radio) {
    editor.delete(DocumentPath.parse(radio.path()).orElseThrow(), old -> true);
  }

  String etag(Radio radio) {
    return store.published().document(radio.path()).orElseThrow().etag();
  }

  @Override
  public void close() {
    try (store;
        editor) {
      xcap.close();
    }
  }

  private static String user(int serial) {
    return "sip:unit-%06d@metro.example.org".formatted(serial);
  }
}
