package hu.bemondo.load.speed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class BenchCommandTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @Test
  void measuresRealProcessesAndLeavesNoneRunning() throws IOException {
    List<ProcessHandle> before = ProcessHandle.current().children().toList();

    int status =
        bench(
            "--only throughput,start-up --voices hu-formant --peers flite --sentences 3 --starts 1 --json");

    assertThat(status).as("%s", err).isZero();
    JsonNode json = new ObjectMapper().readTree(out.toString());
    JsonNode rows = json.at("/throughput/synthesisers");
    assertThat(rows.size() + json.at("/throughput/skipped").size()).isEqualTo(2);
    assertThat(rows.get(0).get("name").asText()).isEqualTo("bemondo hu-formant");
    assertThat(rows)
        .allSatisfy(
            row -> {
              assertThat(row.get("speech_seconds").asDouble()).isBetween(3.0, 60.0);
              assertThat(row.at("/speech_per_cpu_second/median").asDouble()).isPositive();
            });
    assertThat(json.at("/start_up/say_seconds/median").asDouble()).isPositive();
    assertThat(json.at("/start_up/target_seconds").asDouble())
        .isEqualTo(3 * json.at("/start_up/bare_jvm_seconds/median").asDouble() + 0.5);
    assertThat(json.has("first_frame")).isFalse();
    assertThat(ProcessHandle.current().children()).isSubsetOf(before);
  }

  @Test
  void readsTheUsersTextInItsEncodingAndOnlyForItsLanguage(@TempDir Path folder)
      throws IOException {
    Path file = folder.resolve("own.txt");
    Files.writeString(
        file, "Hűtő és tűzhely.\r\n\r\nŐszi eső.\r\n", Charset.forName("windows-1250"));

    Texts texts = Texts.read(file, "hu", 1);

    assertThat(texts.first(3, "hu"))
        .containsExactly("Hűtő és tűzhely.", "Őszi eső.", "Hűtő és tűzhely.");
    assertThat(texts.in("en")).hasSize(2).doesNotContain("Őszi eső.");
    Files.writeString(file, " \n");
    assertThatThrownBy(() -> Texts.read(file, "hu", 1)).hasMessageContaining("lines of text");
  }

  @ParameterizedTest
  @CsvSource({
    "--only speed, --only takes throughput",
    "--peers mbrola, --peers takes espeak",
    "--sentences 0, --sentences must be",
    "--runs 1000, --runs must be",
    "--sentences 5 --text a.txt, choose",
  })
  void namesAMistakeBeforeStartingAnything(String arguments, String complaint) {
    assertThat(bench(arguments)).isEqualTo(2);
    assertThat(err.toString().lines().findFirst().orElseThrow()).contains(complaint);
  }

  private int bench(String arguments) {
    return new CommandLine(new BenchCommand())
        .setOut(new PrintWriter(out, true))
        .setErr(new PrintWriter(err, true))
        .execute(arguments.split(" "));
  }
}
