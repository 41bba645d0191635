package hu.bemondo.ivr.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InboxConfigTest {
  private static final Path FOLDER = Path.of("/etc/bemondo");

  @Test
  void takesSecretsFromTheEnvironmentAndNeverPrintsThem() {
    InboxConfig config =
        InboxSettings.of(FOLDER, "inbox.anna.imap.host = localhost\ninbox.anna.imap.user = a");
    InboxConfig.Imap imap = config.boxes().get(0).imap().orElseThrow();
    assertThat(imap.port()).isEqualTo(993);
    assertThat(imap.password().reveal()).isEqualTo(InboxSettings.PASSWORD);
    assertThat(config.toString()).doesNotContain(InboxSettings.PASSWORD, "pbkdf2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          inbox.boxes = ../x                      | small letters and digits
          inbox.boxes = a, a                      | different names
          inbox.boxes = b                         | set inbox.b.pin.file or BEMONDO_INBOX_B_PIN
          inbox.boxes = a                         | set inbox.a.spool, inbox.a.maildir or
          inbox.boxes = a¶inbox.a.pin = 9753      | inbox.a.pin is a secret
          inbox.boxes = a¶inbox.a.imap.host = h   | inbox.a.imap.user is missing
          inbox.zone = Budapest                   | a time zone such as
          """)
  void namesAMistake(String lines, String message) {
    Map<String, String> environment = Map.of("BEMONDO_INBOX_A_PIN", "x");
    Settings settings = new Settings("test", lines.replace('¶', '\n'), FOLDER, environment);
    assertThatThrownBy(() -> InboxConfig.take(settings))
        .hasMessageContaining(message)
        .hasMessageNotContaining("9753");
  }
}
