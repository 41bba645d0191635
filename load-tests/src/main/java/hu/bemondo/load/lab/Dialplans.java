package hu.bemondo.load.lab;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/** The files that users copy from {@code dialplans/}, and the lab's own configuration. */
public final class Dialplans {
  private Dialplans() {}

  public static String shipped(String name) throws IOException {
    return labFile("dialplans/" + name);
  }

  static String labFile(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(Dialplans.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
