package hu.bemondo.builder.install;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.bemondo.builder.progress.Progress;
import hu.bemondo.runtime.voice.Voice;
import hu.bemondo.runtime.voice.VoiceException;
import hu.bemondo.runtime.voice.VoiceFile;
import hu.bemondo.runtime.voice.VoiceInfo;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VoiceLibraryTest {
  @TempDir Path voices;
  @TempDir Path source;

  /** Its voice has no audio, and takes its credit from a file of the package. */
  private static final class CreditRecipe implements Recipe {
    @Override
    public String debianPackage() {
      return "unused";
    }

    @Override
    public Voice build(Path folder, Progress progress) {
      try {
        String credit = Files.readString(folder.resolve("credit"));
        return Voice.of(new VoiceInfo("hu", 100, credit, ""), Map.of(), List.of());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private VoiceLibrary library() {
    return new VoiceLibrary(voices, Map.of("toy", new CreditRecipe()));
  }

  @Test
  void aFailedInstallKeepsTheOldVoiceAndLeavesNothing() throws IOException {
    Files.writeString(source.resolve("credit"), "first");
    library().install("toy", source, Progress.SILENT);
    Files.delete(source.resolve("credit"));
    assertThatThrownBy(() -> library().install("toy", source, Progress.SILENT))
        .hasMessageContaining("credit");
    assertThat(VoiceFile.open(library().fileOf("toy")).info().credit()).isEqualTo("first");
    assertThat(voices.toFile().list()).containsExactlyInAnyOrder("toy.voice", ".lock");
  }

  @Test
  void whatAKilledInstallLeftIsNoVoiceAndIsCleared() throws IOException {
    Files.writeString(
        Files.createDirectory(voices.resolve(".installing")).resolve("package"), "half");
    Files.writeString(voices.resolve(".draft"), "half");
    assertThat(library().installed()).isEmpty();
    Files.writeString(source.resolve("credit"), "second");
    library().install("toy", source, Progress.SILENT);
    assertThat(library().installed()).containsExactly("toy");
    assertThat(voices.toFile().list()).containsExactlyInAnyOrder("toy.voice", ".lock");
  }

  @Test
  void theEnglishSoundsWithoutTheirTranscriptsNameTheMissingPackage() throws IOException {
    Files.writeString(source.resolve("copyright"), "CC BY-SA 3.0");
    assertThatThrownBy(() -> new VoiceLibrary(voices).install("en", source, Progress.SILENT))
        .isInstanceOf(VoiceException.class)
        .hasMessageContaining("asterisk-core-sounds-en beside");
  }

  @Test
  void aPackageIsFoundBesideTheOneGivenOrInAFolder() throws IOException {
    Path sounds = Files.createFile(source.resolve("sounds-wav_1.0_all.deb"));
    Path words = Files.createFile(source.resolve("sounds_1.0_all.deb"));
    assertThat(DebianPackage.fileAt(sounds, "sounds")).contains(words);
    assertThat(DebianPackage.fileAt(source, "sounds-wav")).contains(sounds);
    assertThat(DebianPackage.fileAt(sounds, "other")).isEmpty();
  }

  @Test
  void wrongSourcesAndNamesAreRefused() throws IOException {
    Path text = Files.writeString(source.resolve("notes.deb"), "this is no package");
    VoiceLibrary real = new VoiceLibrary(voices);
    assertThatThrownBy(() -> real.install("hu", text, Progress.SILENT))
        .isInstanceOf(VoiceException.class);
    assertThatThrownBy(() -> real.install("hu", source, Progress.SILENT))
        .hasMessageContaining("festvox-ru");
    assertThatThrownBy(() -> real.install("xx", null, Progress.SILENT))
        .hasMessageContaining("there is hu, en");
    Files.writeString(source.resolve("outside.voice"), "");
    assertThat(real.isInstalled("../" + source.getFileName() + "/outside")).isFalse();
  }
}
