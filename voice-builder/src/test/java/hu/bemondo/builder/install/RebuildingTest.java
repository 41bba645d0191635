package hu.bemondo.builder.install;

import static org.assertj.core.api.Assertions.assertThat;

import hu.bemondo.runtime.voice.Voice;
import hu.bemondo.runtime.voice.VoiceInfo;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RebuildingTest {
  @Test
  void anEarlierVoiceIsToldOfOnceWithItsCommand(@TempDir Path folder) {
    Voice earlier = voice(HungarianRecipe.CREDIT).withTable("mark.fractions", Map.of());
    Path file = folder.resolve("hu.voice");

    assertThat(Rebuilding.adviceOnce("hu", earlier, file).orElseThrow())
        .endsWith("bemondo voice install hu");
    assertThat(Rebuilding.adviceOnce("hu", earlier, file)).isEmpty();
  }

  @Test
  void aUsersOwnVoiceIsNeverToBeInstalledOver() {
    assertThat(
            Rebuilding.advice("hu", voice("Anna").withTable("mark.fractions", Map.of()))
                .orElseThrow())
        .endsWith("bemondo voice build FOLDER --lang hu --name hu --replace");
  }

  @Test
  void aNewVoiceNeedsNoAdvice() {
    assertThat(Rebuilding.advice("hu", voice(HungarianRecipe.CREDIT))).isEmpty();
  }

  private static Voice voice(String credit) {
    return Voice.of(new VoiceInfo("hu", 110, credit, ""), Map.of(), List.of());
  }
}
