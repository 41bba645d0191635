package hu.bemondo.ivr.cli;

import hu.bemondo.builder.install.VoiceLibrary;
import hu.bemondo.ivr.speech.Folders;
import hu.bemondo.runtime.formant.FormantVoices;
import hu.bemondo.runtime.language.Language;
import hu.bemondo.runtime.selection.Selector;
import hu.bemondo.runtime.voice.Voice;
import hu.bemondo.runtime.voice.VoiceException;
import hu.bemondo.runtime.voice.VoiceFile;
import java.io.IOException;
import java.util.function.UnaryOperator;

/** A voice file that a command reads or changes. */
final class InstalledVoice {
  private final Folders folders;
  private final VoiceLibrary library;
  private final String name;

  InstalledVoice(Folders folders, String name) {
    this.folders = folders;
    this.library = new VoiceLibrary(folders.voices());
    this.name = name;
    if (FormantVoices.languageOf(name).isPresent()) {
      throw new VoiceException(name + " is made by rules, so it has no recordings");
    }
    if (!library.isInstalled(name)) {
      throw new VoiceException("the voice " + name + " is not installed; see 'bemondo voice list'");
    }
  }

  Voice open() {
    return VoiceFile.open(library.fileOf(name));
  }

  Language languageOf(Voice voice) {
    return folders.language(voice.info().language());
  }

  void change(UnaryOperator<Voice> change) throws IOException {
    library.change(name, voice -> ableToSpeak(change.apply(voice)));
  }

  private Voice ableToSpeak(Voice voice) {
    // Throws if it is not.
    new Selector(voice, languageOf(voice).phones());
    return voice;
  }
}
