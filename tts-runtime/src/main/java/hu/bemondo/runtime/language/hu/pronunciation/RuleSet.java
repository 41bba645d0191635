package hu.bemondo.runtime.language.hu.pronunciation;

import java.util.List;

/**
 * Ordered passes of rules. A pass goes from left to right; at each place the first rule that fits
 * wins, and contexts see the pass's input, never its output.
 */
final class RuleSet {
  private final List<SymbolIndex<Rule>> passes;

  RuleSet(List<List<Rule>> passes) {
    this.passes =
        passes.stream()
            .map(rules -> new SymbolIndex<>(rules, rule -> rule.target().charAt(0), Rule[]::new))
            .toList();
  }

  /** Whether some rule's target is this symbol alone. */
  boolean rewrites(char symbol) {
    for (SymbolIndex<Rule> pass : passes) {
      for (Rule rule : pass.get(symbol)) {
        if (rule.target().length() == 1) {
          return true;
        }
      }
    }
    return false;
  }

  Tape apply(Tape input) {
    Tape tape = input;
    for (SymbolIndex<Rule> pass : passes) {
      tape = apply(pass, tape);
    }
    return tape;
  }

  private static Tape apply(SymbolIndex<Rule> pass, Tape input) {
    Tape output = null;
    int copied = 0;
    for (int position = 0; position < input.length(); position = Math.max(position + 1, copied)) {
      for (Rule rule : pass.get(input.symbol(position))) {
        if (rule.appliesAt(input, position)) {
          // Most passes change nothing, so the output is made only when needed.
          if (output == null) {
            output = new Tape(input.length() + 2, input.isName());
          }
          output.addCopy(input, copied, position);
          copied = position + rule.target().length();
          output.addInPlaceOf(rule.replacement(), input, position, copied);
          break;
        }
      }
    }
    if (output == null) {
      return input;
    }
    output.addCopy(input, copied, input.length());
    return output;
  }
}
