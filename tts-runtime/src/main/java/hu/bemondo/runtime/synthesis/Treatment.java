package hu.bemondo.runtime.synthesis;

import hu.bemondo.runtime.matching.Matches;
import hu.bemondo.runtime.script.Melody;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.script.Role;
import hu.bemondo.runtime.voice.PhoneContext;
import java.util.Arrays;
import java.util.List;

/** How much of its recording a chosen half-phone keeps. */
enum Treatment {
  /** Its pitch, length and loudness, but for smoothing beside a cut. */
  KEPT,
  /** It is too short a piece to have a melody: it is tied to its neighbours, near the plan. */
  PIECED,
  /** It takes the plan's pitch and length. */
  PLANNED;

  /** An uncut run of this many halves is about a syllable and a half. */
  private static final int MIN_KEPT_RUN = 7;

  /** A question or a part of a record that ends further below its plan sounds like a statement. */
  private static final double MAX_FALL_SEMITONES = 3;

  static List<Treatment> of(Chosen chosen, Phrase phrase, Matches matches, boolean isBorrowed) {
    Treatment[] treatments = new Treatment[chosen.size()];
    int from = 0;
    while (from < chosen.size()) {
      int to = chosen.runEnd(from);
      Treatment ofRun = to - from >= MIN_KEPT_RUN || to - from == chosen.size() ? KEPT : PIECED;
      for (int half = from; half < to; half++) {
        boolean recorded = chosen.sources().get(half).isRecorded();
        treatments[half] = recorded ? KEPT : isBorrowed ? PLANNED : ofRun;
      }
      from = to;
    }
    if (chosen.size() > 0 && lacksEnding(chosen, phrase, matches)) {
      int lastWord = word(chosen, chosen.size() - 1);
      for (int half = chosen.size() - 1; half >= 0 && word(chosen, half) == lastWord; half--) {
        treatments[half] = PLANNED;
      }
    }
    return Arrays.asList(treatments);
  }

  /** Whether the last vowel was recorded with another ending than the phrase needs. */
  private static boolean lacksEnding(Chosen chosen, Phrase phrase, Matches matches) {
    Melody melody = phrase.melody();
    int last = chosen.size() - 1;
    while (last > 0 && !chosen.targets().get(last).phone().isVowel()) {
      last--;
    }
    PhoneContext recorded = chosen.voice().contexts().of(chosen.unit(last));
    if (!recorded.isKnown()) {
      // What was added to a voice has no contexts, but was stored in one form or the other.
      return melody == Melody.QUESTION
          || (melody.closes()
              && matches.intact().stream()
                  .anyMatch(whole -> whole.to() == chosen.size() && !whole.sameForm()));
    }
    return endsOtherwise(chosen, last, phrase, recorded);
  }

  private static boolean endsOtherwise(
      Chosen chosen, int last, Phrase phrase, PhoneContext recorded) {
    Melody melody = phrase.melody();
    boolean wasLast = recorded.inPhrase().isLast();
    boolean stored = chosen.sources().get(last).isRecorded();
    if (melody.closes()) {
      return !wasLast || !recorded.melody().closes();
    }
    boolean endsLow =
        chosen.targets().get(last).endSemitones() - chosen.endSemitones(last) > MAX_FALL_SEMITONES;
    if (melody == Melody.QUESTION) {
      return !wasLast || recorded.melody() != melody || (endsLow && !stored);
    }
    // What was recorded to be stored is played so, unless it has to end a sentence.
    return !stored
        && (!wasLast
            || recorded.melody().endsSentence()
            || (endsLow && phrase.role() != Role.TEXT));
  }

  private static int word(Chosen chosen, int half) {
    return chosen.targets().get(half).whole().sound().word();
  }
}
