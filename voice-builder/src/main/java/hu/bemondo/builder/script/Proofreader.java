package hu.bemondo.builder.script;

import hu.bemondo.message.ScriptReader;
import hu.bemondo.message.TextKind;
import hu.bemondo.runtime.language.Language;
import hu.bemondo.runtime.language.PhoneTarget;
import hu.bemondo.runtime.script.BadInputException;
import hu.bemondo.runtime.script.Melody;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.script.Script;
import hu.bemondo.runtime.script.Word;
import hu.bemondo.runtime.selection.HalfTarget;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Makes prompts only of texts that the reader leaves as they are written. So the speaker says what
 * the voice build expects, and word indexes hold.
 */
final class Proofreader {
  private static final Pattern PLAIN = Pattern.compile("[\\p{L} ,.;:?!'-]+");

  final Language language;
  final ScriptReader reader;
  final SoundUnits sounds;

  Proofreader(Language language, ScriptReader reader) {
    this.language = language;
    this.reader = reader;
    sounds = new SoundUnits(language.phones());
  }

  /** A text with its numbers, signs and abbreviations written out, if it has any. */
  Optional<Prompt> sentence(String text) {
    return read(text)
        .flatMap(
            script ->
                isAsWritten(text, script)
                    ? Optional.of(prompt(text, script, List.of()))
                    : verbatim(spelledOut(script)));
  }

  Optional<Prompt> verbatim(String text) {
    return carrying(List.of(text), List.of());
  }

  /** The phrases between the pieces of a carrier, which has one piece more than it has slots. */
  Optional<Prompt> carrying(List<String> pieces, List<Phrase> phrases) {
    StringBuilder written = new StringBuilder(pieces.get(0));
    int[] starts = new int[phrases.size()];
    for (int i = 0; i < phrases.size(); i++) {
      starts[i] = written.length();
      written.append(phrases.get(i).spelling()).append(pieces.get(i + 1));
    }
    String text = capitalised(written.toString());
    Optional<Script> script = read(text).filter(read -> isAsWritten(text, read));
    if (script.isEmpty()) {
      return Optional.empty();
    }
    List<Word> words = script.get().phrases().stream().flatMap(p -> p.words().stream()).toList();
    List<Prompt.Placed> slots = new ArrayList<>();
    for (int i = 0; i < phrases.size(); i++) {
      Phrase phrase = phrases.get(i);
      int first = wordsIn(text.substring(0, starts[i]), words);
      if (!new Slot("", first, phrase).fits(words)) {
        return Optional.empty();
      }
      slots.add(
          new Prompt.Placed(phrase, first, starts[i], starts[i] + phrase.spelling().length()));
    }
    return Optional.of(prompt(text, script.get(), slots));
  }

  List<HalfTarget> halves(Phrase phrase) {
    return HalfTarget.split(language.plan(phrase), language.phones().silence());
  }

  Optional<Script> read(String text) {
    try {
      return Optional.of(reader.read(text, TextKind.TEXT));
    } catch (BadInputException nothingToSay) {
      return Optional.empty();
    }
  }

  private Prompt prompt(String text, Script script, List<Prompt.Placed> slots) {
    List<List<PhoneTarget>> stretches = new ArrayList<>();
    List<PhoneTarget> stretch = new ArrayList<>();
    double millis = script.leadingPauseMillis();
    for (Phrase phrase : script.phrases()) {
      List<PhoneTarget> plan = language.plan(phrase);
      stretch.addAll(plan);
      millis += phrase.pauseAfterMillis() + plan.stream().mapToDouble(PhoneTarget::millis).sum();
      if (phrase.pauseAfterMillis() > 0) {
        stretches.add(stretch);
        stretch = new ArrayList<>();
      }
    }
    stretches.add(stretch);
    return new Prompt(
        text, sounds.of(stretches), WordUnits.of(script.phrases()), millis / 1000, slots);
  }

  private static boolean isAsWritten(String text, Script script) {
    return PLAIN.matcher(text).matches()
        && letters(text).equalsIgnoreCase(letters(script.spelling()));
  }

  private static String spelledOut(Script script) {
    StringBuilder text = new StringBuilder();
    boolean opens = true;
    for (Phrase phrase : script.phrases()) {
      text.append(opens ? capitalised(phrase.spelling()) : phrase.spelling());
      boolean asks = phrase.melody() == Melody.QUESTION || phrase.melody() == Melody.WH_QUESTION;
      opens = asks || phrase.melody().closes();
      text.append(asks ? "? " : opens ? ". " : phrase.pauseAfterMillis() > 0 ? ", " : " ");
    }
    return text.toString().strip().replaceFirst(",$", ".");
  }

  /** Goes by letters, as readers differ on hyphens and apostrophes. */
  private static int wordsIn(String beginning, List<Word> words) {
    int count = 0;
    for (int left = letters(beginning).length(); left > 0; count++) {
      left -= letters(words.get(count).spelling()).length();
    }
    return count;
  }

  private static String letters(String text) {
    StringBuilder letters = new StringBuilder();
    text.codePoints().filter(Character::isLetter).forEach(letters::appendCodePoint);
    return letters.toString();
  }

  private static String capitalised(String text) {
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }
}
