package org.mcfleet.planner.internal.explaining;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mcfleet.model.Device;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;

/** What an operator calls a document, as far as its path alone tells. */
public enum DocumentNoun {
  DEVICE("device"),
  RANGE("range"),
  MODEL("whole TAC"),
  MASTER("UE configuration"),
  INITIAL_CONFIGURATION("initial configuration"),
  PROFILE("user profile"),
  GROUP("group"),
  SERVICE("service configuration");

  private static final Pattern RANGE_NAME = Pattern.compile("imei-(\\d{8})-(\\d{6})-(\\d{6})");
  private static final Pattern MODEL_NAME = Pattern.compile("imei-(\\d{8})");

  private final String noun;

  DocumentNoun(String noun) {
    this.noun = noun;
  }

  public static DocumentNoun of(DocumentPath path) {
    return switch (path.kind().scope()) {
      case DEVICES ->
          path.kind().isInDeviceDirectory() ? INITIAL_CONFIGURATION : ofDevices(path.name());
      case USER -> PROFILE;
      case GROUP -> GROUP;
      case DOMAIN, NONE -> SERVICE;
    };
  }

  /** The noun for a document of this kind, such as {@code MCVideo user profile}. */
  public String of(DocumentKind kind) {
    return switch (kind.service()) {
      case MCPTT, COMMON -> noun;
      case MCVIDEO, MCDATA -> kind.service() + " " + noun;
    };
  }

  /** What tells the document from others of this noun. */
  public String key(DocumentPath path) {
    return this == PROFILE ? path.owner().orElseGet(path::name) : path.name();
  }

  /** A key as the operator knows it: a device by the IMEI on its label. */
  public static String label(String key) {
    Matcher range = RANGE_NAME.matcher(key);
    Matcher model = MODEL_NAME.matcher(key);
    if (range.matches()) {
      return range.replaceFirst("TAC $1 from $2 to $3");
    } else if (model.matches()) {
      return model.replaceFirst("TAC $1");
    }
    return Device.fromInstanceId(key).map(Object::toString).orElse(key);
  }

  private static DocumentNoun ofDevices(String name) {
    if (name.startsWith("urn:")) {
      return DEVICE;
    } else if (RANGE_NAME.matcher(name).matches()) {
      return RANGE;
    }
    return MODEL_NAME.matcher(name).matches() ? MODEL : MASTER;
  }
}
