package hu.bemondo.builder.building;

import hu.bemondo.builder.alignment.Expected;
import hu.bemondo.builder.script.Slot;
import hu.bemondo.builder.transcripts.Finding;
import hu.bemondo.builder.transcripts.Prompt;
import hu.bemondo.message.ScriptReader;
import hu.bemondo.runtime.language.Language;
import hu.bemondo.runtime.language.Phone;
import hu.bemondo.runtime.language.PhoneTarget;
import hu.bemondo.runtime.script.BadInputException;
import hu.bemondo.runtime.script.Melody;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.script.SentencePlace;
import hu.bemondo.runtime.script.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Turns a prompt into phrases and their phones, with each slot as a phrase of its own. */
final class Transcriber {
  private final Language language;
  private final ScriptReader reader;

  Transcriber(Language language, ScriptReader reader) {
    this.language = language;
    this.reader = reader;
  }

  /** Raises a {@link BadInputException} if there is nothing to say. */
  List<Said> transcribe(Prompt prompt, Consumer<Finding> findings) {
    List<Phrase> phrases = reader.read(prompt.text(), prompt.kind()).phrases();
    List<Word> words = phrases.stream().flatMap(phrase -> phrase.words().stream()).toList();
    NavigableMap<Integer, Slot> slots = new TreeMap<>();
    for (Slot slot : prompt.slots()) {
      if (slot.fits(words)) {
        slots.put(slot.firstWord(), slot);
      } else {
        String why = "its text no longer has \"%s\" where units.tsv says, so that is not stored";
        findings.accept(
            new Finding(prompt.id(), Finding.Kind.REMARK, why.formatted(slot.phrase().spelling())));
      }
    }
    List<Said> said = new ArrayList<>();
    int next = 0;
    int phraseEnd = 0;
    for (Phrase phrase : phrases) {
      phraseEnd += phrase.words().size();
      while (next < phraseEnd) {
        Slot slot = slots.get(next);
        Phrase part = slot == null ? carrier(phrase, words, next, phraseEnd, slots) : slot.phrase();
        boolean opens =
            said.isEmpty() || said.get(said.size() - 1).phrase().melody().endsSentence();
        List<PhoneTarget> plan = language.plan(part, SentencePlace.of(opens, part.melody()));
        said.add(new Said(part, plan, slot != null || prompt.whole()));
        next += part.words().size();
      }
    }
    said.removeIf(part -> part.plan().isEmpty());
    if (said.isEmpty()) {
      throw new BadInputException("none of it has a sound in this language");
    }
    return said;
  }

  /** The phrase's words up to its end or the next slot. */
  private static Phrase carrier(
      Phrase phrase, List<Word> words, int from, int end, NavigableMap<Integer, Slot> slots) {
    int to = Math.min(end, Objects.requireNonNullElse(slots.higherKey(from), end));
    Phrase part = phrase.withWords(words.subList(from, to));
    return to == end ? part : part.withMelody(Melody.LEVEL);
  }

  /** Every phone, and a pause wherever the speaker may have made one. */
  static List<Expected> expected(List<Said> phrases) {
    List<Expected> sequence = new ArrayList<>();
    for (Said said : phrases) {
      sequence.add(sequence.isEmpty() ? Expected.PAUSE_AT_END : Expected.PAUSE_BETWEEN_PHRASES);
      int word = said.plan().get(0).sound().word();
      for (PhoneTarget target : said.plan()) {
        if (target.sound().word() != word) {
          word = target.sound().word();
          sequence.add(Expected.PAUSE_BETWEEN_WORDS);
        }
        sequence.add(Expected.phone(target.phone().symbol(), family(target.phone())));
      }
    }
    sequence.add(Expected.PAUSE_AT_END);
    return sequence;
  }

  /** Sounds that look alike in a spectrogram, whatever the language. */
  private static String family(Phone phone) {
    int frontF2 = 1500;
    if (phone.isVowel()) {
      return phone.f2() >= frontF2 ? "front vowel" : "back vowel";
    }
    if (phone.isSonorant()) {
      return phone.manner() == Phone.Manner.NASAL ? "nasal" : "liquid";
    }
    return (phone.voiced() ? "voiced " : "voiceless ") + (phone.hasBurst() ? "stop" : "fricative");
  }
}
