package hu.bemondo.load.speed;

import java.nio.file.Path;
import java.util.List;

/** The other synthesisers, and how each speaks a whole text in one process. */
enum Peer {
  ESPEAK("espeak-ng"),
  FLITE("flite"),
  FESTIVAL("festival festvox-ru");

  /** Festival is so much slower that a part of the sentences takes it as long. */
  private static final int FESTIVAL_DIVISOR = 25;

  private final String packages;

  Peer(String packages) {
    this.packages = packages;
  }

  String label() {
    return switch (this) {
      case ESPEAK -> "eSpeak NG";
      case FLITE -> "Flite kal";
      case FESTIVAL -> "Festival";
    };
  }

  /** Only eSpeak NG can speak our language, whichever it is. */
  Contender against(String ourLanguage, Texts texts) {
    String language =
        switch (this) {
          case ESPEAK -> ourLanguage;
          case FLITE -> "en";
          case FESTIVAL -> "ru";
        };
    List<String> sentences = texts.in(language);
    if (this == FESTIVAL) {
      sentences = sentences.subList(0, Math.max(1, sentences.size() / FESTIVAL_DIVISOR));
    }
    if (this != ESPEAK) {
      // A blank line ends an utterance for these two. For eSpeak NG it would add silence.
      sentences = sentences.stream().map(sentence -> sentence + "\n").toList();
    }
    return new Contender(
        label(),
        language,
        sentences,
        packages,
        (text, folder) -> command(language, text, folder.resolve("speech.wav")));
  }

  private List<String> command(String language, Path text, Path wav) {
    return switch (this) {
      // A new file every hour, as a WAV's header cannot count much further than twelve.
      case ESPEAK ->
          List.of("espeak-ng", "-v", language, "--split=60", "-f", "" + text, "-w", "" + wav);
      case FLITE -> List.of("flite", "-voice", "kal", "-f", "" + text, "-o", "" + wav);
      case FESTIVAL ->
          List.of("text2wave", "-eval", "(voice_msu_ru_nsh_clunits)", "-o", "" + wav, "" + text);
    };
  }
}
