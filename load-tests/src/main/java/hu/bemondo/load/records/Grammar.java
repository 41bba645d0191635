package hu.bemondo.load.records;

import hu.bemondo.runtime.data.DataFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Makes random text from a resource of tab-separated rows.
 *
 * <pre>
 * symbol  one choice  another with {symbol} or a number {1-99}  3*one thrice as likely
 * symbol  &#64;words      choices parted by spaces
 * symbol  &#64;list       a resource with a choice at the start of each row
 * &#64;spell  pattern     what replaces it in the finished text, if anything
 * </pre>
 */
final class Grammar {
  private static final Pattern SLOT = Pattern.compile("\\{(?:(\\d+)-(\\d+)|([^}]+))}");
  private static final Pattern WEIGHTED = Pattern.compile("(\\d+)\\*(.*)");

  private record Spelling(Pattern pattern, String replacement) {}

  private final Map<String, List<String>> choices = new HashMap<>();
  private final List<Spelling> spellings = new ArrayList<>();

  Grammar(String resource) {
    for (DataFile.Row row : DataFile.resource(Grammar.class, resource)) {
      if (row.field(0).equals("@spell")) {
        String replacement = row.fields().size() > 2 ? row.field(2) : "";
        spellings.add(new Spelling(Pattern.compile(row.field(1)), replacement));
      } else {
        choices.computeIfAbsent(row.field(0), symbol -> new ArrayList<>()).addAll(choicesOf(row));
      }
    }
  }

  String make(String symbol, RandomGenerator random) {
    String text = expand(symbol, random);
    for (Spelling spelling : spellings) {
      text = spelling.pattern().matcher(text).replaceAll(spelling.replacement());
    }
    return text;
  }

  private String expand(String symbol, RandomGenerator random) {
    List<String> all = choices.get(symbol);
    if (all == null) {
      throw new IllegalStateException("the grammar has no " + symbol);
    }
    return SLOT.matcher(all.get(random.nextInt(all.size())))
        .replaceAll(
            slot ->
                Matcher.quoteReplacement(
                    slot.group(3) == null
                        ? number(slot.group(1), slot.group(2), random)
                        : expand(slot.group(3), random)));
  }

  private static String number(String least, String most, RandomGenerator random) {
    return String.valueOf(random.nextInt(Integer.parseInt(least), Integer.parseInt(most) + 1));
  }

  private static List<String> choicesOf(DataFile.Row row) {
    return switch (row.field(1)) {
      case "@words" -> List.of(row.field(2).split(" +"));
      case "@list" ->
          DataFile.resource(Grammar.class, row.field(2)).stream()
              .map(entry -> entry.field(0))
              .toList();
      default -> row.fields().stream().skip(1).flatMap(Grammar::repeated).toList();
    };
  }

  private static Stream<String> repeated(String choice) {
    Matcher weighted = WEIGHTED.matcher(choice);
    return weighted.matches()
        ? Collections.nCopies(Integer.parseInt(weighted.group(1)), weighted.group(2)).stream()
        : Stream.of(choice);
  }
}
