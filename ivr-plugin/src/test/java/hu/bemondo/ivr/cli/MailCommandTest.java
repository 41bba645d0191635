package hu.bemondo.ivr.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import hu.bemondo.ivr.inbox.pin.PinGate;
import hu.bemondo.ivr.inbox.pin.PinHash;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MailCommandTest {
  private final StringWriter printed = new StringWriter();
  @TempDir private Path folder;

  @Test
  void printsAndSpeaksAnHtmlMessage() throws IOException {
    String message =
        "From: Kiss Anna <a@example.org>\nSubject: Lista\nContent-Type: text/html\n\n"
            + "<ul><li>k&ouml;nyv<li>你好<li>你好<li>toll</ul>";
    Path mail = Files.writeString(folder.resolve("a.eml"), message);
    Path audio = folder.resolve("out/a.audio");
    assertThat(run("", "mail", mail.toString(), "--words", "-o", audio.toString(), "--format=wav"))
        .isZero();
    assertThat(printed.toString().lines())
        .containsExactly(
            "Feladó Kiss Anna", "Tárgy Lista", "könyv", "Ezt a részt nem tudom felolvasni", "toll");
    ByteBuffer wav = ByteBuffer.wrap(Files.readAllBytes(audio)).order(ByteOrder.LITTLE_ENDIAN);
    assertThat(wav.getInt(40)).isEqualTo(wav.limit() - 44).isGreaterThan(4 * 16_000);
  }

  @Test
  void refusesAFileThatIsNoMail() {
    assertThat(run("csak szöveg", "mail", "-", "--words")).isOne();
    assertThat(printed.toString()).startsWith("bemondo: this is not an e-mail");
  }

  @Test
  void hashesAPinThatTheGateAccepts() throws IOException {
    assertThat(run("0246\r\n", "pin")).isZero();
    assertThat(printed.toString()).startsWith("pbkdf2-sha256:600000:");
    PinHash hash = PinHash.parse(printed.toString().strip()).orElseThrow();
    PinGate gate = new PinGate(hash, folder.resolve("x"), 3, Duration.ZERO, Clock.systemUTC());
    assertThat(gate.check("0246")).isEqualTo(PinGate.Verdict.RIGHT);
    assertThat(run("alma", "pin")).isOne();
    assertThat(printed.toString()).doesNotContain("alma");
  }

  private int run(String input, String... arguments) {
    InputStream usual = System.in;
    System.setIn(new ByteArrayInputStream(input.getBytes(UTF_8)));
    try {
      PrintWriter writer = new PrintWriter(printed);
      return Main.commands().setOut(writer).setErr(writer).execute(arguments);
    } finally {
      System.setIn(usual);
    }
  }
}
