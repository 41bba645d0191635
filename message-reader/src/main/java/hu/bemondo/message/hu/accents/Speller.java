package hu.bemondo.message.hu.accents;

import hu.bemondo.message.hu.accents.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Decides which of the model's proposals for one sentence are taken. */
record Speller(AccentModel model, Sentence sentence) {
  /** Words in capitals up to this length are acronyms, unless they are known. */
  private static final int MAX_ACRONYM_LETTERS = 4;

  /** A word seen less often than this in Hungarian text is no evidence of Hungarian. */
  private static final double COMMON = 100;

  private static final double RARE = 3;

  /** A spelling that is less likely than this is taken for a lost accent. */
  private static final double IMPLAUSIBLE = 0.005;

  /** Among correct words, a name or a lone mistake is corrected only to a word seen this often. */
  private static final double WELL_KNOWN = 10;

  /** The share of words with a plainly lost accent from which all words are doubted. */
  private static final double CARELESS_SHARE = 0.15;

  private static final Pattern FOREIGN_LETTERS = Pattern.compile("[qwx]|ck|ph|sch|ei[nm]|ou");

  /** A token and its new spelling in lower case. */
  record Change(Token token, String form) {}

  /** Every accent that seems to be missing. */
  List<Change> all() {
    return isEnglish()
        ? List.of()
        : changes((word, at) -> likeliest(word, model.rank(sentence, at)));
  }

  /** The same for words that are all names, where grammar says nothing. */
  List<Change> names() {
    return changes(
        (word, at) -> {
          if (word.kind() == Kind.SUFFIX) {
            return likeliest(word, model.rank(sentence, at));
          }
          boolean initial = word.typed().length() == 1;
          String best =
              initial ? word.typed() : likeliest(word, model.spellings(word, Vocabulary.NAMES));
          // Most names that have no accent need none, so a foreign one is not left to a guess.
          boolean guessed = model.count(best) == 0 && !model.counts().has(Vocabulary.NAMES, best);
          boolean foreign =
              FOREIGN_LETTERS.matcher(word.plain()).find() || !model.explains(word.typed());
          return guessed && foreign && !word.hasStandIn() ? word.typed() : best;
        });
  }

  /** Only the stand-in letters. */
  List<Change> standIns() {
    return changes((word, at) -> word.hasStandIn() ? mended(word, at) : word.typed());
  }

  /** Only the words that cannot be right as they are, unless they are many. */
  List<Change> evident() {
    List<Change> evident = changes(this::corrected);
    long words = sentence.tokens().stream().filter(Token::isWord).count();
    boolean careless =
        sentence.hasAccent()
            ? evident.size() > Math.max(1, CARELESS_SHARE * words)
            : evident.stream().anyMatch(change -> model.count(change.form) > 0);
    return careless ? all() : evident.stream().filter(this::isBeyondDoubt).toList();
  }

  /** Older spelling has short i and u in many words (kiván, ugy), and is not to be corrected. */
  private boolean isBeyondDoubt(Change change) {
    String typed = change.token.typed();
    return change.token.hasStandIn()
        || (model.count(change.form) >= WELL_KNOWN
            && !change.form.replace('í', 'i').replace('ú', 'u').equals(typed));
  }

  private String corrected(Token word, int at) {
    if (word.hasStandIn()) {
      return mended(word, at);
    }
    List<Candidate> ranked = model.rank(sentence, at);
    String best = ranked.get(0).form();
    boolean name = sentence.vocabularyAt(at) == Vocabulary.NAMES;
    boolean evident =
        Candidate.weightOf(word.typed(), ranked) < IMPLAUSIBLE
            && (!name || model.count(best) >= WELL_KNOWN)
            && !isEnglish(word);
    return evident ? likeliest(word, ranked) : word.typed();
  }

  private String mended(Token word, int at) {
    String best = likeliest(word, model.rank(sentence, at));
    char[] letters = word.typed().toCharArray();
    for (int i = 0; i < letters.length; i++) {
      if (Vowels.isStandIn(letters[i])) {
        letters[i] = best.charAt(i);
      }
    }
    return new String(letters);
  }

  private String likeliest(Token word, List<Candidate> ranked) {
    String best = ranked.get(0).form();
    if (best.equals(word.typed())) {
      return best;
    }
    if (word.hasStandIn() && word.plain().equals("a")) {
      return word.typed();
    }
    return model.count(best) == 0 && looksForeign(word) ? word.typed() : best;
  }

  /** Whether a guess from the letters would probably spoil an acronym or a foreign word. */
  private boolean looksForeign(Token word) {
    if (word.hasStandIn()) {
      // Whoever can type ő, á or ó needs no stand-in: this is Molière or Ålesund.
      return word.kind() == Kind.CAPITALISED && !word.hasAccent() && hasFullKeyboard();
    }
    boolean capitals = word.kind() == Kind.CAPITALS && !sentence.shouted();
    if (capitals && word.typed().length() <= MAX_ACRONYM_LETTERS) {
      return true;
    }
    boolean maybeCode = capitals || word.kind() == Kind.SUFFIX;
    return (maybeCode && !model.explains(word.typed())) || isEnglish(word);
  }

  /** Whether a word is English, and too rare in Hungarian text to be anything else. */
  private boolean isEnglish(Token word) {
    return model.listsAsEnglish(word) && model.sightings(word) < RARE;
  }

  private boolean hasFullKeyboard() {
    return sentence.tokens().stream().anyMatch(token -> token.hasAccent() && !token.hasStandIn())
        && sentence.tokens().stream().noneMatch(t -> t.kind() == Kind.LOWER_CASE && t.hasStandIn());
  }

  /** Whether the sentence is English. Words common in Hungarian too (is, most) count half. */
  private boolean isEnglish() {
    int english = 0;
    int shared = 0;
    int other = 0;
    for (Token token : sentence.tokens()) {
      if (!token.isWord() || token.plain().length() < 2) {
        continue;
      }
      double hungarian = model.sightings(token);
      if (model.listsAsEnglish(token)) {
        english += hungarian < COMMON ? 1 : 0;
        shared += hungarian < COMMON ? 0 : 1;
      } else if (hungarian > RARE
          || (token.plain().length() > 5 && model.explains(token.typed()))) {
        other++;
      }
    }
    return english > 0 && 2 * english + shared >= 4 + 3 * other;
  }

  /** OK as a reply, or in capitals, is not ők. Edited text has too few of it to learn from. */
  private boolean isOkay(int at) {
    List<Token> tokens = sentence.tokens();
    if (!tokens.get(at).typed().equals("ok")) {
      return false;
    }
    boolean opens = at == 0 || !tokens.get(at - 1).isWord();
    boolean closes = at == tokens.size() - 1 || !tokens.get(at + 1).isWord();
    return (opens && closes) || (tokens.get(at).kind() == Kind.CAPITALS && !sentence.shouted());
  }

  private interface Choice {
    String of(Token word, int at);
  }

  private List<Change> changes(Choice choice) {
    List<Change> changes = new ArrayList<>();
    for (int at = 0; at < sentence.tokens().size(); at++) {
      Token token = sentence.tokens().get(at);
      String form = token.isWord() && !isOkay(at) ? choice.of(token, at) : token.typed();
      if (!form.equals(token.typed())) {
        changes.add(new Change(token, form));
      }
    }
    return changes;
  }
}
