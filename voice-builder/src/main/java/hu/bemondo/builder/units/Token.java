package hu.bemondo.builder.units;

import hu.bemondo.builder.analysis.MelCepstra;
import hu.bemondo.builder.corpus.Bursts;
import hu.bemondo.builder.corpus.Segment;
import hu.bemondo.runtime.analysis.PitchTrack;
import hu.bemondo.runtime.language.Phone;
import hu.bemondo.runtime.signal.Levels;
import java.util.Arrays;
import java.util.stream.IntStream;

/** One recorded phone, cut in two and measured. */
final class Token {
  static final int PORTRAIT_SIZE = 3 * MelCepstra.SIZE;

  private static final int VOICING_PROBES = 5;

  final Phone phone;
  final Segment segment;
  final int split;
  final double rms;
  final double voicedShare;
  final double[] atStart;
  final double[] atSplit;

  /** Each half's level in decibels. */
  final double[] levels;

  /** The sound in each half and between them. */
  final double[] portrait;

  Token(Phone phone, Segment segment, float[] audio, PitchTrack pitch, MelCepstra cepstra) {
    this.phone = phone;
    this.segment = segment;
    split =
        switch (phone.manner()) {
          case STOP, AFFRICATE -> Bursts.closureEnd(audio, segment);
          case TRILL -> Bursts.tap(audio, segment);
          default -> segment.middle();
        };
    rms = Levels.rms(audio, segment.start(), segment.end());
    levels =
        new double[] {
          decibels(audio, segment.start(), split), decibels(audio, split, segment.end())
        };
    voicedShare =
        IntStream.rangeClosed(1, VOICING_PROBES)
                .map(probe -> segment.start() + probe * segment.length() / (VOICING_PROBES + 1))
                .filter(sample -> pitch.hertzAt(sample) > 0)
                .count()
            / (double) VOICING_PROBES;
    atStart = cepstra.at(audio, segment.start());
    atSplit = cepstra.at(audio, split);
    portrait = Arrays.copyOf(atSplit, PORTRAIT_SIZE);
    double[] early = cepstra.at(audio, (segment.start() + split) / 2);
    double[] late = cepstra.at(audio, (split + segment.end()) / 2);
    System.arraycopy(early, 0, portrait, MelCepstra.SIZE, MelCepstra.SIZE);
    System.arraycopy(late, 0, portrait, 2 * MelCepstra.SIZE, MelCepstra.SIZE);
  }

  private static double decibels(float[] audio, int from, int to) {
    return 20 * Math.log10(1 + Levels.rms(audio, from, to));
  }
}
