package hu.bemondo.ivr.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.bemondo.ivr.config.DirectoryConfig.CsvFile;
import hu.bemondo.ivr.config.DirectoryConfig.Database;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DirectoryConfigTest {
  private static final Path FOLDER = Path.of("/etc/bemondo");

  @Test
  void filesAreFoundInTheConfigurationFolder() {
    assertThat(take(""))
        .isEqualTo(
            new DirectoryConfig(
                new CsvFile(FOLDER.resolve("directory.csv"), false, Optional.empty()), "HU"));
    assertThat(take("directory.file = a.csv\ndirectory.region = sk\ndirectory.encoding = latin2"))
        .isEqualTo(
            new DirectoryConfig(
                new CsvFile(FOLDER.resolve("a.csv"), true, Optional.of(Charset.forName("latin2"))),
                "SK"));
  }

  @Test
  void thePasswordIsTakenButNeverShown() {
    DirectoryConfig config = take("directory.jdbc.url = jdbc:postgresql:crm");

    assertThat(((Database) config.source()).password().map(Secret::reveal)).contains("titok");
    assertThat(config.toString()).contains("jdbc:postgresql:crm").doesNotContain("titok");
  }

  @ParameterizedTest
  @CsvSource({
    "directory.jdbc.url = jdbc:postgresql:crm?password=titok, must be like",
    "directory.jdbc.url = jdbc:postgresql://me:titok@localhost/crm, must be like",
    "directory.jdbc.url = postgres:titok, must be like",
    "directory.jdbc.password = titok, is a secret",
    "directory.table = a b, test:1: directory.table must be",
    "directory.table = people, need directory.jdbc.url",
    "directory.region = Hungary, test:1: directory.region must be",
    "directory.encoding = runes, test:1: directory.encoding must be",
    "'directory.file = a\ndirectory.jdbc.url = jdbc:postgresql:crm', not both"
  })
  void namesAMistake(String text, String message) {
    assertThatThrownBy(() -> take(text))
        .isInstanceOf(ConfigException.class)
        .hasMessageContaining(message)
        .hasMessageNotContaining("titok");
  }

  private static DirectoryConfig take(String text) {
    return DirectoryConfig.take(
        new Settings("test", text, FOLDER, Map.of("BEMONDO_DIRECTORY_PASSWORD", "titok")));
  }
}
