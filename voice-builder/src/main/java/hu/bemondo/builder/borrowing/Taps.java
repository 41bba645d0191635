package hu.bemondo.builder.borrowing;

import hu.bemondo.builder.corpus.Bursts;
import hu.bemondo.builder.corpus.Segment;
import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.language.Phone;
import hu.bemondo.runtime.language.PhoneSet;
import hu.bemondo.runtime.signal.Slopes;
import java.util.List;

/** Deepens the tongue's tap in each r, which the room's echo fills until it sounds like l. */
final class Taps {
  private static final int REACH = 16 * Telephony.SAMPLES_PER_MILLI;
  private static final float DEPTH = 0.8f;

  private Taps() {}

  static void deepen(float[] audio, List<Segment> segments, PhoneSet phones) {
    float[] slope = Slopes.falling(REACH);
    for (Segment segment : segments) {
      if (phones.get(segment.label()).manner() == Phone.Manner.TRILL) {
        int tap = Bursts.tap(audio, segment);
        for (int i = Math.max(0, tap - REACH + 1); i < Math.min(audio.length, tap + REACH); i++) {
          audio[i] *= 1 - DEPTH * slope[Math.abs(i - tap)];
        }
      }
    }
  }
}
