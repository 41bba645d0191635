package hu.bemondo.ivr.speech;

import hu.bemondo.runtime.script.BadInputException;
import hu.bemondo.runtime.script.Emotion;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How a message is spoken.
 *
 * @param voice a voice's name, or null for the language's default
 * @param rate speed relative to the voice's own, from 0.5 to 2
 * @param emotion the mood of every phrase that SSML gives none of its own
 */
public record SpeechOptions(String language, @Nullable String voice, double rate, Emotion emotion) {
  public static final double MIN_RATE = 0.5;
  public static final double MAX_RATE = 2;
  public static final SpeechOptions DEFAULT = new SpeechOptions("hu", null, 1);

  private static final Pattern DECIMAL = Pattern.compile("[0-9]{0,3}\\.?[0-9]{1,20}");

  public SpeechOptions {
    if (!(rate >= MIN_RATE && rate <= MAX_RATE)) {
      throw new BadInputException("rate must be a number from 0.5 to 2");
    }
  }

  public SpeechOptions(String language, @Nullable String voice, double rate) {
    this(language, voice, rate, Emotion.NEUTRAL);
  }

  public SpeechOptions withRate(double newRate) {
    return new SpeechOptions(language, voice, newRate, emotion);
  }

  /** With a request's own {@code rate} and {@code emotion}, as it spells them, if it has any. */
  public SpeechOptions withManner(@Nullable String askedRate, @Nullable String askedEmotion) {
    return new SpeechOptions(
        language,
        voice,
        askedRate == null ? rate : decimal(askedRate),
        askedEmotion == null ? emotion : Emotion.named(askedEmotion));
  }

  /** The same manner of speaking in another language or voice. */
  public SpeechOptions withVoice(String newLanguage, @Nullable String newVoice) {
    return new SpeechOptions(newLanguage, newVoice, rate, emotion);
  }

  private static double decimal(String text) {
    return DECIMAL.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
  }
}
