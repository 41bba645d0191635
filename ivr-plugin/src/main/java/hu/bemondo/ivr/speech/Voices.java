package hu.bemondo.ivr.speech;

import hu.bemondo.builder.install.Rebuilding;
import hu.bemondo.builder.install.VoiceLibrary;
import hu.bemondo.builder.progress.ProgressBar;
import hu.bemondo.runtime.formant.FormantEngine;
import hu.bemondo.runtime.formant.FormantVoices;
import hu.bemondo.runtime.language.Language;
import hu.bemondo.runtime.script.BadInputException;
import hu.bemondo.runtime.synthesis.SpeechCache;
import hu.bemondo.runtime.synthesis.Synthesizer;
import hu.bemondo.runtime.synthesis.UserRecordings;
import hu.bemondo.runtime.voice.Voice;
import hu.bemondo.runtime.voice.VoiceException;
import hu.bemondo.runtime.voice.VoiceFile;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.apache.logging.log4j.LogManager;

/** Finds, installs and opens voices, and keeps them open. Safe for many threads. */
final class Voices {
  record Speaker(String language, Synthesizer synthesizer, UserRecordings recordings) {}

  private final Folders folders;
  private final Languages languages;
  private final VoiceLibrary library;
  private final SpeechCache cache;
  private final Map<String, Speaker> speakers = new ConcurrentHashMap<>();

  /** By language, the built-in voice that speaks because the default could not be installed. */
  private final Map<String, String> standIns = new ConcurrentHashMap<>();

  Voices(Folders folders, Languages languages, SpeechCache cache) {
    this.folders = folders;
    this.languages = languages;
    this.library = new VoiceLibrary(folders.voices());
    this.cache = cache;
  }

  String nameOf(SpeechOptions options) {
    String asked = options.voice();
    return asked != null ? asked : standIns.getOrDefault(options.language(), options.language());
  }

  String languageOf(String voice) {
    return Languages.isKnown(voice) && !library.isInstalled(voice) ? voice : open(voice).language();
  }

  boolean hasDefault(String language) {
    return library.isInstalled(language) || standIns.containsKey(language);
  }

  /** Only a voice that nobody asked for by name may be replaced by another. */
  synchronized void installIfMissing(SpeechOptions options) {
    String name = nameOf(options);
    if (isPresent(name) && Languages.isKnown(options.language())) {
      return;
    }
    // An unknown language or a bad lexicon is named before minutes go into an install.
    String language = languages.language(options.language()).code();
    if (!name.equals(language)) {
      throw new VoiceException("the voice " + name + " is not installed; " + choices());
    }
    try {
      install(name);
    } catch (VoiceException failure) {
      String standIn =
          FormantVoices.of(language)
              .filter(any -> options.voice() == null)
              .orElseThrow(() -> failure);
      standIns.put(language, standIn);
      // The log goes to standard error. It is slow to start, so other runs do without it.
      LogManager.getLogger(Voices.class)
          .warn(
              "Speaking with the built-in voice {}, which sounds robotic, because {} could not be"
                  + " installed: {}. For the better voice, run 'bemondo voice install {}' and start"
                  + " again. To do without it and this warning, ask for {} by name.",
              standIn,
              name,
              failure.getMessage(),
              name,
              standIn);
    }
  }

  private void install(String name) {
    System.err.println("Installing the voice " + name + ". This is done once.");
    try (ProgressBar bar = ProgressBar.onStandardError()) {
      library.installIfMissing(name, bar);
    }
  }

  Speaker speaker(SpeechOptions options) {
    Speaker speaker = open(nameOf(options));
    if (!speaker.language().equals(options.language())) {
      throw new BadInputException("that voice speaks another language: " + speaker.language());
    }
    return speaker;
  }

  private boolean isPresent(String name) {
    return FormantVoices.languageOf(name).isPresent() || library.isInstalled(name);
  }

  private Speaker open(String name) {
    return speakers.computeIfAbsent(name, this::load);
  }

  private Speaker load(String name) {
    if (!isPresent(name)) {
      throw new BadInputException("unknown voice; " + choices());
    }
    Optional<Language> byRule = FormantVoices.languageOf(name).map(languages::language);
    if (byRule.isPresent()) {
      Language language = byRule.get();
      return speakerOf(
          language, own -> new Synthesizer(language, new FormantEngine(language), own, cache));
    }
    try {
      Voice voice = VoiceFile.open(library.fileOf(name));
      Language language = languages.language(voice.info().language());
      Rebuilding.adviceOnce(name, voice, library.fileOf(name))
          .ifPresent(advice -> LogManager.getLogger(Voices.class).warn(advice));
      return speakerOf(language, own -> new Synthesizer(language, voice, own, cache));
    } catch (VoiceException e) {
      String cure =
          library.installable().contains(name)
              ? "run: bemondo voice install " + name
              : "replace it with a good copy";
      throw new VoiceException(e.getMessage() + "; " + cure, e);
    }
  }

  private Speaker speakerOf(Language language, Function<UserRecordings, Synthesizer> synthesizer) {
    UserRecordings recordings = UserRecordings.in(folders.recordings(language.code()));
    return new Speaker(language.code(), synthesizer.apply(recordings), recordings);
  }

  private String choices() {
    List<String> installed = library.installed();
    return "installed: %s; built in: %s; 'bemondo voice install NAME' can build: %s"
        .formatted(
            installed.isEmpty() ? "none" : String.join(", ", installed),
            String.join(", ", FormantVoices.names()),
            String.join(", ", library.installable()));
  }
}
