package hu.bemondo.runtime.voice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.bemondo.runtime.ToyVoice;
import hu.bemondo.runtime.script.Melody;
import hu.bemondo.runtime.voice.PhoneContext.Place;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VoiceFileTest {
  private static final StoredUnits.Entry ENTRY = new StoredUnits.Entry(List.of(2, 3, 5), true);

  private final Voice voice = ToyVoice.saying("alma", "szőlő").withStored(Map.of("kulcs ő", ENTRY));
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void write() throws IOException {
    file = folder.resolve("toy.voice");
    VoiceFile.write(voice, file);
  }

  @Test
  void everythingComesBack() {
    Voice mapped = VoiceFile.open(file);
    assertThat(mapped.sections().all()).isEqualTo(voice.sections().all());
    assertThat(mapped.info()).isEqualTo(voice.info());
    assertThat(mapped.stored().find("kulcs ő")).contains(ENTRY);
    assertThat(mapped.units().count()).isEqualTo(24);
  }

  @Test
  void contextsAndBansComeBackAndNewerOnesAreRefused() throws IOException {
    Voice knowing = ToyVoice.knowing("alma", "szőlő").withBans(List.of(7, 3));
    Path other = folder.resolve("knowing.voice");
    VoiceFile.write(knowing, other);

    Voice mapped = VoiceFile.open(other);

    assertThat(mapped.bans().all()).containsExactly(3, 7);
    assertThat(mapped.contexts().of(0)).isEqualTo(PhoneContext.NONE);
    assertThat(mapped.contexts().of(15))
        .isEqualTo(
            new PhoneContext(
                "szőlő", true, Place.INITIAL, Place.INITIAL, Place.ALONE, 0, 100, Melody.LEVEL));
    assertThatThrownBy(() -> knowing.withTable("bans", Map.of("format", 2)))
        .hasMessageContaining("bans have format 2");
    knowing.sections().get("context.rows").putInt(0, 2);
    assertThatThrownBy(() -> new Voice(knowing.sections()))
        .hasMessageContaining("contexts have format 2");
    voice.sections().get("mark.fractions").putInt(0, 2);
    assertThatThrownBy(() -> new Voice(voice.sections()))
        .hasMessageContaining("pitch marks have format 2");
  }

  /** The file is a toy voice as format 1 wrote it. Never write it anew: users have such files. */
  @Test
  void aVoiceOfFormatOneStillOpensWhole() throws IOException {
    try (InputStream released = getClass().getResourceAsStream("format-1.voice")) {
      Files.copy(released, folder.resolve("old.voice"));
    }
    Voice old = VoiceFile.open(folder.resolve("old.voice"));
    assertThat(old.info()).isEqualTo(voice.info());
    assertThat(old.sampleCount()).isEqualTo(9600);
    assertThat(old.stored().find("kulcs ő")).contains(ENTRY);
    assertThat(old.units().symbols().get(old.units().phone(2))).isEqualTo("ɒ");
    assertThat(old.units().start(3)).isEqualTo(1200);
    assertThat(old.units().pitchHertz(2)).isEqualTo(100);
    assertThat(old.marks().position(1)).isEqualTo(880);
    assertThat(old.marks().instant(1)).isEqualTo(880);
  }

  @Test
  void anyChangedOrMissingByteIsNoticed() throws IOException {
    byte[] whole = Files.readAllBytes(file);
    Random random = new Random(7);
    for (int trial = 0; trial < 200; trial++) {
      int place = trial < 64 ? trial : random.nextInt(whole.length);
      byte[] changed = whole.clone();
      changed[place] ^= (byte) (1 + random.nextInt(255));
      assertRefused(changed, "unusable");
      assertRefused(Arrays.copyOf(whole, place), "unusable");
    }
  }

  @Test
  void theCauseIsNamed() throws IOException {
    byte[] whole = Files.readAllBytes(file);
    assertRefused(Arrays.copyOf(whole, 1000), "damaged, with 1000 bytes of " + whole.length);
    assertRefused(new byte[100], "not a Bemondó voice");
    whole[8] = 9;
    assertRefused(whole, "format 9");
  }

  private void assertRefused(byte[] bytes, String cause) throws IOException {
    Path bad = Files.write(Files.createTempFile(folder, "bad", ".voice"), bytes);
    assertThatThrownBy(() -> VoiceFile.open(bad))
        .isInstanceOf(VoiceException.class)
        .hasMessageContainingAll(bad.toString(), cause);
  }
}
