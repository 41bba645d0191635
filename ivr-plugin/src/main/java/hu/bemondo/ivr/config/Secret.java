package hu.bemondo.ivr.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;

/** A password or token that does not show when its holder is printed. Immutable. */
public final class Secret {
  private final String value;

  Secret(String value) {
    this.value = value;
  }

  static Secret read(String file) {
    try {
      String value = Files.readString(Path.of(file)).replace("\uFEFF", "").strip();
      Settings.require(value.lines().count() == 1);
      return new Secret(value);
    } catch (IOException e) {
      throw new IllegalArgumentException(e);
    }
  }

  public String reveal() {
    return value;
  }

  /** Takes as long whichever character is the first wrong one. */
  public boolean matches(String guess) {
    return MessageDigest.isEqual(guess.getBytes(UTF_8), value.getBytes(UTF_8));
  }

  @Override
  public String toString() {
    return "(secret)";
  }
}
