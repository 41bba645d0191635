package hu.bemondo.ivr.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuildCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "build --name ../up, 2, a name has up to 64",
    "build --name hu-formant, 1, is built in",
    "build --name never-built --extend nobody, 1, nobody is not installed",
    "build --name never-built --extend hu-formant, 1, has no recordings",
    "build --name never-built --lang xx, 1, unknown language",
    "check --max-minutes 0, 2, --max-minutes from 1",
    "check, 1, found no metadata.csv"
  })
  void aMistakeIsNamedBeforeAnyWork(String arguments, int status, String cause) {
    StringWriter errors = new StringWriter();
    List<String> line = new ArrayList<>(List.of(("voice " + arguments).split(" ", -1)));
    line.add(folder.toString());
    assertThat(
            Main.commands()
                .setErr(new PrintWriter(errors, true))
                .execute(line.toArray(String[]::new)))
        .isEqualTo(status);
    assertThat(errors.toString()).contains(cause);
  }
}
