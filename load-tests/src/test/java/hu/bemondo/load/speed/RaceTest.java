package hu.bemondo.load.speed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.bemondo.load.watch.Usage;
import hu.bemondo.runtime.audio.AudioFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RaceTest {
  @TempDir private Path folder;

  @Test
  void countsTheAudioThatWasReallyWrittenAndDeletesIt() throws IOException {
    Path cutShort = Files.write(folder.resolve("made.wav"), AudioFormat.WAV.header(80_000));
    Files.write(cutShort, new byte[32_000], StandardOpenOption.APPEND);
    Contender copier =
        new Contender(
            "cp",
            "hu",
            List.of("a"),
            "",
            (text, audio) -> List.of("cp", "" + cutShort, "" + audio));

    assertThat(race(copier).synthesisers().get(0).speechSeconds()).isBetween(2.0, 2.01);
    assertThat(folder.resolve("audio")).doesNotExist();
  }

  @Test
  void skipsAMissingPeerAndSaysHowToGetIt() throws IOException {
    Throughput throughput = race(running("no-such-synthesiser", "some packages"));

    assertThat(throughput.synthesisers()).isEmpty();
    assertThat(throughput.text()).contains("no-such-synthesiser", "apt-get install some packages");
  }

  @Test
  void neverSkipsOurOwnVoice() {
    assertThatThrownBy(() -> race(running("true", ""))).hasMessageContaining("wrote no speech");
  }

  @Test
  void cpuTimeHasAChildsChildrenButNotItsSleep() throws IOException {
    String burnThenSleep = "perl -e '1 while (times)[0] + (times)[1] < 0.1'; sleep 0.3; true";

    Usage usage = Usage.of("sh", List.of("sh", "-c", burnThenSleep), folder.resolve("log"));

    assertThat(usage.cpuSeconds()).isBetween(0.08, usage.wallSeconds() - 0.2);
  }

  private static Contender running(String program, String packages) {
    return new Contender("it", "hu", List.of("a"), packages, (text, audio) -> List.of(program));
  }

  private Throughput race(Contender contender) throws IOException {
    return new Race(folder, progress -> {}).run(List.of(contender), 1);
  }
}
