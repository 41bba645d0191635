package hu.bemondo.ivr.cli;

import hu.bemondo.ivr.speech.Announcer;
import hu.bemondo.ivr.speech.Folders;
import hu.bemondo.ivr.speech.SpeechOptions;
import hu.bemondo.runtime.script.Emotion;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to speak. */
final class SpeechArguments {
  private static final long CACHE_BYTES = 32L << 20;

  @Option(
      names = "--lang",
      paramLabel = "LANG",
      description = "hu or en. Default: the voice's, else hu.")
  private @Nullable String language;

  @Option(names = "--voice", paramLabel = "NAME", description = "A voice from 'voice list'.")
  private @Nullable String voice;

  @Option(names = "--rate", paramLabel = "R", description = "Speed, from 0.5 to 2 (default 1).")
  private double rate = SpeechOptions.DEFAULT.rate();

  @Option(
      names = "--emotion",
      paramLabel = "E",
      description = "happy, sad, angry or neutral (default).")
  private Emotion emotion = Emotion.NEUTRAL;

  @Option(names = "--no-cache", description = "Synthesise every phrase anew.")
  private boolean noCache;

  private @Nullable Announcer announcer;

  SpeechOptions options() {
    String spoken =
        Optional.ofNullable(language)
            .or(() -> Optional.ofNullable(voice).flatMap(name -> announcer().languageOf(name)))
            .orElse(SpeechOptions.DEFAULT.language());
    return new SpeechOptions(spoken, voice, rate, emotion);
  }

  /** For one message, a cache takes longer to set up than it saves. */
  void forgoCache() {
    noCache = true;
  }

  /** Always the same one, so that readers and voices are loaded once. */
  Announcer announcer() {
    if (announcer == null) {
      announcer = Announcer.open(Folders.fromEnvironment(), noCache ? 0 : CACHE_BYTES);
    }
    return announcer;
  }
}
