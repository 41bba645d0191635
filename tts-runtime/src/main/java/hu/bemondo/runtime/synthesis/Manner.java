package hu.bemondo.runtime.synthesis;

import hu.bemondo.runtime.emotion.EmotionFilter;
import hu.bemondo.runtime.language.PhoneTarget;
import hu.bemondo.runtime.psola.Tune;
import hu.bemondo.runtime.script.Emotion;
import java.util.List;

/**
 * All that the user asks of a phrase's timing and pitch.
 *
 * @param rate the speed, where 1 is normal, without the emotion's share in it
 * @param semitones added to the pitch, likewise
 */
record Manner(double rate, double semitones, Emotion emotion) {
  List<PhoneTarget> applyTo(List<PhoneTarget> plan) {
    List<PhoneTarget> felt = EmotionFilter.plan(plan, emotion);
    return semitones == 0 ? felt : felt.stream().map(phone -> phone.raised(semitones)).toList();
  }

  /** The same change as {@link #applyTo(List)} makes, for a pitch that may be a recording's. */
  Tune applyTo(Tune tune) {
    if (emotion == Emotion.NEUTRAL) {
      return semitones == 0 ? tune : tune.plus(semitones, semitones);
    }
    double raise = semitones + 12 * Math.log(emotion.prosody().pitch()) / Math.log(2);
    return tune.widened(emotion.prosody().range()).plus(raise, raise);
  }

  /** The factor on every length. */
  double stretch() {
    return emotion.prosody().duration() / rate;
  }
}
