package hu.bemondo.ivr.config;

import hu.bemondo.ivr.speech.Announcer;
import hu.bemondo.ivr.speech.Folders;
import hu.bemondo.ivr.speech.SpeechOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The settings {@code voices}, {@code lang} and {@code rate}. */
final class VoiceSettings {
  private VoiceSettings() {}

  /** The listed voices, each with the language of its file. The default comes first. */
  static List<SpeechOptions> take(Settings settings, Folders folders) {
    Optional<String> chosen =
        settings.take("lang", "a language code such as hu", VoiceSettings::code);
    String usual = chosen.orElse(SpeechOptions.DEFAULT.language());
    double rate =
        settings
            .take("rate", "a number from 0.5 to 2", VoiceSettings::rate)
            .orElse(SpeechOptions.DEFAULT.rate());
    List<SpeechOptions> voices = new ArrayList<>();
    for (String name :
        settings.take("voices", "a list of voice names", Settings::commaList).orElse(List.of())) {
      voices.add(
          new SpeechOptions(Announcer.open(folders, 0).languageOf(name).orElse(usual), name, rate));
    }
    if (chosen.isPresent() || voices.isEmpty()) {
      SpeechOptions first =
          voices.stream()
              .filter(voice -> voice.language().equals(usual))
              .findFirst()
              .orElse(new SpeechOptions(usual, null, rate));
      voices.remove(first);
      voices.add(0, first);
    }
    return List.copyOf(voices);
  }

  private static String code(String value) {
    Settings.require(value.matches("[a-z]{2,3}"));
    return value;
  }

  private static double rate(String value) {
    double rate = Double.parseDouble(value);
    Settings.require(rate >= SpeechOptions.MIN_RATE && rate <= SpeechOptions.MAX_RATE);
    return rate;
  }
}
