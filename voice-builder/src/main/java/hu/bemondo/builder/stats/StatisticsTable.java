package hu.bemondo.builder.stats;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The statistics as plain tables, with a column for each text. */
public final class StatisticsTable {
  static final int LONGEST_WORD_ROW = 20;
  static final int MOST_SYLLABLES_ROW = 8;

  private final List<TextStatistics> texts;
  private final int top;
  private final List<List<String>> rows = new ArrayList<>();

  private StatisticsTable(List<TextStatistics> texts, int top) {
    this.texts = texts;
    this.top = top;
  }

  /** Each list of the commonest items has {@code top} rows at most. */
  public static List<String> lines(List<TextStatistics> texts, int top) {
    StatisticsTable table = new StatisticsTable(texts, top);
    table.addSizes();
    table.addCoverage();
    table.addLengths("Length in characters", text -> text.lengths, 1, LONGEST_WORD_ROW);
    table.addLengths("Syllables", text -> text.syllables, 0, MOST_SYLLABLES_ROW);
    table.addCommonest("Words, per 1,000", text -> text.forms);
    table.addCommonest("Characters, per 1,000", text -> text.characters);
    table.addCommonest("Letters, per 1,000", text -> text.letters);
    table.addCommonest("Phones, per 1,000", text -> text.phones);
    if (texts.get(0).voice.isPresent()) {
      table.addVoice();
    }
    return table.aligned();
  }

  private void addSizes() {
    heading("Size");
    row("characters", 0, text -> text.characters.total());
    row("words", 0, text -> text.forms.total());
    row("word forms", 0, text -> text.forms.distinct());
    row("other tokens", 0, text -> text.otherTokens);
  }

  private void addCoverage() {
    heading("Coverage");
    for (int percent : TextStatistics.PERCENTS) {
      row("forms for " + percent + "%", 0, text -> text.curve().itemsFor(percent));
    }
    row("Zipf b", 3, text -> text.fit(RankFit.Law.ZIPF).b());
    row("Zipf R²", 4, text -> text.fit(RankFit.Law.ZIPF).rSquared());
    row("Lavalette b", 3, text -> text.fit(RankFit.Law.LAVALETTE).b());
    row("Lavalette R²", 4, text -> text.fit(RankFit.Law.LAVALETTE).rSquared());
  }

  private void addLengths(
      String title, Function<TextStatistics, Lengths> kind, int first, int last) {
    heading(title);
    row("mean of words", 2, text -> Lengths.mean(kind.apply(text).running));
    row("mean of forms", 2, text -> Lengths.mean(kind.apply(text).distinct));
    for (int length : IntStream.rangeClosed(first, last).toArray()) {
      row(
          "% of words with " + length + (length == last ? "+" : ""),
          1,
          text -> Lengths.percent(kind.apply(text).running, length, last));
    }
  }

  private void addCommonest(String title, Function<TextStatistics, Frequencies<String>> kind) {
    heading(title);
    for (String item : TextStatistics.commonest(texts, kind, top)) {
      row(item, 2, text -> TextStatistics.perThousand(kind.apply(text), item));
    }
  }

  private void addVoice() {
    heading("Voice");
    row("spoken words", 0, text -> voice(text).words());
    row("% whole", 1, text -> 100 - voice(text).percent(VoiceCoverage.Way.JOINED));
    row("  stored", 1, text -> voice(text).percent(VoiceCoverage.Way.STORED));
    row("  number elements", 1, text -> voice(text).percent(VoiceCoverage.Way.NUMBER_ELEMENTS));
    row("  unbroken", 1, text -> voice(text).percent(VoiceCoverage.Way.UNBROKEN));
    row("unreadable sentences", 0, text -> voice(text).unreadable());
    heading("Joined words, times");
    for (String word : TextStatistics.commonest(texts, text -> voice(text).joined(), top)) {
      row(word, 0, text -> voice(text).joined().count(word));
    }
  }

  private static VoiceCoverage voice(TextStatistics text) {
    return text.voice.orElseThrow();
  }

  private void heading(String title) {
    if (!rows.isEmpty()) {
      rows.add(List.of());
    }
    Stream<String> names = texts.stream().map(text -> text.name.replaceAll("\\p{C}", "?"));
    rows.add(Stream.concat(Stream.of(title), names).toList());
  }

  private void row(String label, int decimals, ToDoubleFunction<TextStatistics> value) {
    String pattern = "%,." + decimals + "f";
    Stream<String> cells =
        texts.stream().map(text -> String.format(Locale.ROOT, pattern, value.applyAsDouble(text)));
    rows.add(Stream.concat(Stream.of("  " + label), cells).toList());
  }

  private List<String> aligned() {
    int[] widths = new int[texts.size() + 1];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        widths[i] = Math.max(widths[i], width(row.get(i)));
      }
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        String padding = " ".repeat(widths[i] - width(row.get(i)));
        line.append(i == 0 ? row.get(i) + padding : "  " + padding + row.get(i));
      }
      lines.add(line.toString());
    }
    return lines;
  }

  /** The tie of an affricate takes no room. */
  private static int width(String cell) {
    return (int)
        cell.codePoints().filter(c -> Character.getType(c) != Character.NON_SPACING_MARK).count();
  }
}
