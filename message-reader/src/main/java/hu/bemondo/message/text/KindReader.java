package hu.bemondo.message.text;

import hu.bemondo.message.TextKind;
import hu.bemondo.number.Lazy;
import hu.bemondo.number.NumberKinds;
import hu.bemondo.number.Phrases;
import hu.bemondo.number.TokenReader;
import hu.bemondo.number.formula.FormulaReader;
import hu.bemondo.number.formula.FormulaWording;
import hu.bemondo.runtime.script.Melody;
import hu.bemondo.runtime.script.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Hands clean text to the reader of its kind. */
public final class KindReader {
  private final NumberKinds numbers;

  /** The kinds that are read as a whole. */
  private final Map<TextKind, Function<String, List<Phrase>>> fields;

  private final Syntax syntax;
  private final TextReader runningText;

  /** {@code tokens} reads running text, and whatever the reader of a kind leaves. */
  public KindReader(
      Syntax syntax,
      TokenReader tokens,
      NumberKinds numbers,
      Function<String, List<Phrase>> names,
      Function<String, List<Phrase>> addresses,
      FormulaWording formulaWording) {
    this.syntax = syntax;
    Lazy<FormulaReader> formulas = new Lazy<>(() -> new FormulaReader(formulaWording));
    fields =
        Map.of(
            TextKind.NAME,
            names,
            TextKind.ADDRESS,
            addresses,
            TextKind.FORMULA,
            formula -> formulas.get().read(formula));
    runningText = new TextReader(syntax, tokens);
    this.numbers = numbers;
  }

  /** Reads a text that stands alone. */
  List<Phrase> read(String text, TextKind kind) {
    Function<String, List<Phrase>> field = fields.get(kind);
    if (field != null) {
      return field.apply(text);
    }
    Clauses clauses = begin();
    read(text, kind, clauses);
    return clauses.finish();
  }

  Syntax syntax() {
    return syntax;
  }

  Clauses begin() {
    return new Clauses(syntax);
  }

  /** Reads a text as a part of a sentence that may go on. */
  void read(String text, TextKind kind, Clauses clauses) {
    Function<String, List<Phrase>> field = fields.get(kind);
    if (field != null) {
      List<Phrase> phrases = new ArrayList<>(field.apply(text));
      Phrases.changeLast(phrases, last -> last.withMelody(Melody.CONTINUING));
      clauses.keepApart(phrases);
    } else {
      runningText.read(text, expected(kind), clauses);
    }
  }

  private TokenReader expected(TextKind kind) {
    return switch (kind) {
      case NUMBER -> numbers.cardinals();
      case ORDINAL -> numbers.ordinals();
      case DIGITS -> numbers.digits();
      case SPELL -> numbers.spelling();
      case PHONE -> numbers.phones();
      case MONEY -> numbers.money();
      case DATE -> numbers.dates();
      case TIME -> numbers.times();
      default -> (text, start) -> Optional.empty();
    };
  }
}
