package hu.bemondo.runtime.synthesis;

import hu.bemondo.runtime.matching.RecordedSentences.Passage;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.script.SentencePlace;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A phrase with what its sentence means for it.
 *
 * @param passage its part of the recording of the whole sentence, if there is one
 */
record Cue(Phrase phrase, SentencePlace place, @Nullable Passage passage) {
  /** A longer pause was asked for, or is there for dictation, so it is not the speaker's to set. */
  private static final int MAX_SPEAKERS_PAUSE_MILLIS = 200;

  /**
   * Parts phrases into sentences, and looks each up.
   *
   * @param recorded gives a passage for each phrase of a sentence, or none
   */
  static List<Cue> of(List<Phrase> phrases, Function<List<Phrase>, List<Passage>> recorded) {
    List<Cue> cues = new ArrayList<>(phrases.size());
    for (int end = 1; end <= phrases.size(); end++) {
      if (end == phrases.size() || phrases.get(end - 1).melody().endsSentence()) {
        List<Phrase> sentence = phrases.subList(cues.size(), end);
        addSentence(sentence, sentence.size() > 1 ? recorded.apply(sentence) : List.of(), cues);
      }
    }
    return cues;
  }

  private static void addSentence(List<Phrase> sentence, List<Passage> passages, List<Cue> cues) {
    boolean runsIn = false;
    for (int i = 0; i < sentence.size(); i++) {
      Phrase phrase = sentence.get(i);
      SentencePlace place = SentencePlace.of(i == 0, phrase.melody());
      if (passages.isEmpty()) {
        cues.add(new Cue(phrase, place, null));
      } else {
        boolean runsOn = passages.get(i).runsOn() && leavesPauseToSpeaker(phrase);
        Passage passage = new Passage(passages.get(i).units(), runsIn, runsOn);
        cues.add(new Cue(runsOn ? phrase.withPauseAfter(0) : phrase, place, passage));
        runsIn = runsOn;
      }
    }
  }

  private static boolean leavesPauseToSpeaker(Phrase phrase) {
    return phrase.pauseAfterMillis() <= MAX_SPEAKERS_PAUSE_MILLIS;
  }

  /** The same sound, whatever pause follows. */
  Cue withoutPause() {
    return new Cue(phrase.withPauseAfter(0), place, passage);
  }
}
