package hu.bemondo.ivr.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import java.io.IOException;

/** What {@code --json} prints. */
final class Json {
  private Json() {}

  /** Indented, with a record's {@code durationMs} as {@code duration_ms}. */
  static String of(Object value) throws IOException {
    return new ObjectMapper()
        .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
        .writerWithDefaultPrettyPrinter()
        .writeValueAsString(value);
  }
}
