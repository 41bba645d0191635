package hu.bemondo.builder.building;

import hu.bemondo.builder.corpus.Recording;
import hu.bemondo.builder.progress.Progress;
import hu.bemondo.builder.units.UnitCutter;
import hu.bemondo.builder.units.UnitPreparer;
import hu.bemondo.runtime.language.Language;
import hu.bemondo.runtime.language.PhoneSet;
import hu.bemondo.runtime.prosody.Corrections;
import hu.bemondo.runtime.prosody.SpeakerProsody;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.voice.StoredUnits;
import hu.bemondo.runtime.voice.Voice;
import hu.bemondo.runtime.voice.VoiceException;
import hu.bemondo.runtime.voice.VoiceExtension;
import hu.bemondo.runtime.voice.VoiceInfo;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Makes a voice from an aligned corpus, in any language.
 *
 * <pre>{@code
 * Corpus corpus = Corpus.read(transcripts, wavFolder)
 *     .filter(prompt -> !prompt.id().equals("beep"))
 *     .map(prompt -> prompt.id().equals("7") ? prompt.withText("7").storedWhole() : prompt);
 * AlignedCorpus aligned = new CorpusAligner(language, reader).align(corpus, progress);
 * Voice voice = new VoiceBuilder(language, progress).build(aligned, credit, licence, reader.commonPhrases());
 * }</pre>
 */
public final class VoiceBuilder {
  private final Language language;
  private final Progress progress;

  public VoiceBuilder(Language language, Progress progress) {
    this.language = language;
    this.progress = progress;
  }

  /**
   * Makes a new voice.
   *
   * @param credit one line on whose speech it is
   * @param licence the notice that is to travel with it
   * @param common phrases to prepare by a wide search, where the speaker did not say them
   */
  public Voice build(AlignedCorpus corpus, String credit, String licence, List<Phrase> common) {
    return build(corpus, credit, licence, common, UnaryOperator.identity());
  }

  /** The same, with a change to its weights or prosody, which the prepared phrases follow. */
  public Voice build(
      AlignedCorpus corpus,
      String credit,
      String licence,
      List<Phrase> common,
      UnaryOperator<Voice> adjustment) {
    List<Utterance> utterances = usable(corpus);
    PhoneSet phones = language.phones();
    double middleHertz = ProsodyLearner.middleHertz(utterances, phones);
    if (middleHertz == 0) {
      throw new VoiceException("the recordings have no voiced vowel");
    }
    VoiceInfo info = new VoiceInfo(language.code(), middleHertz, oneLine(credit), licence);
    Voice units =
        Voice.of(info, Map.of(), UnitCutter.cut(recordings(utterances), phones, progress));
    Voice voice = adjustment.apply(ProsodyLearner.learn(utterances, middleHertz).storedIn(units));
    Map<String, StoredUnits.Entry> recorded =
        RecordedUnits.own(utterances, voice.units(), phones.silence());
    return UnitPreparer.prepare(
        voice, SpeakerProsody.of(language, voice), common, recorded, progress);
  }

  /**
   * Adds a corpus's stored phrases to a voice, which says everything else as before. They may be by
   * other speakers: they keep their own pitch and timing, and are never cut up.
   */
  public Voice extend(Voice base, AlignedCorpus corpus, String credit, String licence) {
    List<Utterance> utterances =
        usable(corpus).stream()
            .filter(utterance -> utterance.phrases().stream().anyMatch(p -> p.said().stored()))
            .toList();
    if (utterances.isEmpty()) {
      throw new VoiceException("none of the usable recordings has a phrase to store");
    }
    VoiceInfo own = base.info();
    VoiceInfo info =
        new VoiceInfo(
            own.language(),
            own.pitchHertz(),
            own.credit() + "; with " + oneLine(credit),
            (own.licence() + "\n\n" + licence).strip() + "\n");
    PhoneSet phones = language.phones();
    Voice joined =
        VoiceExtension.join(
            base, info, UnitCutter.keepWhole(recordings(utterances), phones, progress));
    Map<String, StoredUnits.Entry> stored = new HashMap<>(VoiceExtension.storedIn(base));
    stored.putAll(
        RecordedUnits.added(utterances, joined.units(), base.units().count(), phones.silence()));
    return Corrections.of(base).orElse(Corrections.NONE).storedIn(joined.withStored(stored));
  }

  private static List<Utterance> usable(AlignedCorpus corpus) {
    if (corpus.utterances().isEmpty()) {
      throw new VoiceException("no recording can be used, so there is no voice to build");
    }
    return corpus.utterances();
  }

  private static List<Recording> recordings(List<Utterance> utterances) {
    return utterances.stream().map(Utterance::recording).toList();
  }

  private static String oneLine(String text) {
    return text.replaceAll("[\\s\\p{Cc}]+", " ").strip();
  }
}
