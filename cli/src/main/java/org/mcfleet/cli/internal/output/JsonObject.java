package org.mcfleet.cli.internal.output;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.json.JsonFactory;

/** One JSON object on one line, written as its members come. */
final class JsonObject {
  private final PrintStream out;
  private final JsonGenerator generator;
  private final Set<String> names = new HashSet<>();

  JsonObject(PrintStream out) {
    this.out = out;
    this.generator =
        JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build()
            .createGenerator(ObjectWriteContext.empty(), out);
    generator.writeStartObject();
  }

  void write(String name, @Nullable Object value) {
    if (names.add(name)) {
      generator.writeName(name);
      writeValue(value);
    }
  }

  /** Writes an array, and closes it even if its items fail to come. */
  <T> void writeArray(String name, Iterable<T> items, Function<T, Object> asValue) {
    names.add(name);
    generator.writeArrayPropertyStart(name);
    try {
      items.forEach(item -> writeValue(asValue.apply(item)));
    } finally {
      generator.writeEndArray();
    }
  }

  void close() {
    generator.writeEndObject();
    generator.close();
    out.println();
  }

  private void writeValue(@Nullable Object value) {
    if (value == null) {
      generator.writeNull();
    } else if (value instanceof Boolean flag) {
      generator.writeBoolean(flag);
    } else if (value instanceof Number) {
      generator.writeNumber(value.toString());
    } else if (value instanceof Map<?, ?> members) {
      generator.writeStartObject();
      members.forEach(
          (name, member) -> {
            generator.writeName(String.valueOf(name));
            writeValue(member);
          });
      generator.writeEndObject();
    } else if (value instanceof Iterable<?> items && !(value instanceof Path)) {
      generator.writeStartArray();
      items.forEach(this::writeValue);
      generator.writeEndArray();
    } else {
      generator.writeString(value.toString());
    }
  }
}
