package hu.bemondo.builder.stats;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** The statistics as maps, lists, strings and numbers, for JSON. */
public final class StatisticsDocument {
  private static final int FORMAT = 1;

  private StatisticsDocument() {}

  /** Lists of words end after {@code top}. */
  public static Map<String, Object> of(List<TextStatistics> texts, String language, int top) {
    Map<String, Object> document = new LinkedHashMap<>();
    document.put("format", FORMAT);
    document.put("language", language);
    document.put("texts", texts.stream().map(text -> figures(text, top)).toList());
    return document;
  }

  private static Map<String, Object> figures(TextStatistics text, int top) {
    Map<String, Object> figures = new LinkedHashMap<>();
    figures.put("name", text.name);
    figures.put("words", text.forms.total());
    figures.put("forms", text.forms.distinct());
    figures.put("other_tokens", text.otherTokens);
    figures.put("forms_for_percent", table(TextStatistics.PERCENTS, text.curve()::itemsFor));
    figures.put("percent_by_forms", table(text.curve().sampleRanks(), text.curve()::percent));
    for (RankFit.Law law : RankFit.Law.values()) {
      RankFit fit = text.fit(law);
      figures.put(
          law.name().toLowerCase(Locale.ROOT),
          new TreeMap<>(Map.of("a", fit.a(), "b", fit.b(), "r_squared", fit.rSquared())));
    }
    figures.put("word_length", figures(text.lengths));
    figures.put("syllables", figures(text.syllables));
    figures.put("commonest_words", counts(text.forms, top));
    figures.put("characters", counts(text.characters, Integer.MAX_VALUE));
    figures.put("letters", counts(text.letters, Integer.MAX_VALUE));
    figures.put("phones", counts(text.phones, Integer.MAX_VALUE));
    text.voice.ifPresent(coverage -> figures.put("voice", figures(coverage, top)));
    return figures;
  }

  private static Map<String, Object> figures(Lengths lengths) {
    Map<String, Object> figures = new LinkedHashMap<>();
    List<Integer> all = lengths.running.all().map(Frequencies.Count::item).sorted().toList();
    figures.put("mean", Lengths.mean(lengths.running));
    figures.put("mean_of_forms", Lengths.mean(lengths.distinct));
    figures.put("words", table(all, lengths.running::count));
    figures.put("forms", table(all, lengths.distinct::count));
    return figures;
  }

  private static Map<String, Object> figures(VoiceCoverage coverage, int top) {
    Map<String, Object> figures = new LinkedHashMap<>();
    figures.put("spoken_words", coverage.words());
    figures.put("unreadable_sentences", coverage.unreadable());
    for (VoiceCoverage.Way way : VoiceCoverage.Way.values()) {
      figures.put(way.name().toLowerCase(Locale.ROOT), coverage.words(way));
    }
    figures.put("commonest_joined", counts(coverage.joined(), top));
    return figures;
  }

  private static Map<String, Long> counts(Frequencies<String> items, int top) {
    Map<String, Long> counts = new LinkedHashMap<>();
    items.ranked().stream().limit(top).forEach(one -> counts.put(one.item(), one.count()));
    return counts;
  }

  private static Map<Integer, Object> table(List<Integer> keys, Function<Integer, Object> value) {
    Map<Integer, Object> table = new LinkedHashMap<>();
    keys.forEach(key -> table.put(key, value.apply(key)));
    return table;
  }
}
