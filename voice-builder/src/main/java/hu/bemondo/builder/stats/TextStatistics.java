package hu.bemondo.builder.stats;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What {@link TextCounts} found in one text. */
public final class TextStatistics {
  static final List<Integer> PERCENTS = List.of(50, 75, 90, 95, 99);

  final String name;
  final long otherTokens;
  final Optional<VoiceCoverage> voice;
  final Frequencies<String> forms = new Frequencies<>();
  final Frequencies<String> characters = new Frequencies<>();
  final Frequencies<String> letters = new Frequencies<>();
  final Frequencies<String> phones = new Frequencies<>();
  final Lengths lengths = new Lengths();
  final Lengths syllables = new Lengths();
  private @Nullable CoverageCurve curve;

  TextStatistics(String name, long otherTokens, Optional<VoiceCoverage> voice) {
    this.name = name;
    this.otherTokens = otherTokens;
    this.voice = voice;
  }

  CoverageCurve curve() {
    if (curve == null) {
      curve = forms.curve();
    }
    return curve;
  }

  RankFit fit(RankFit.Law law) {
    return RankFit.of(law, curve());
  }

  /** The commonest items of several texts, each text weighing the same. */
  static List<String> commonest(
      List<TextStatistics> texts, Function<TextStatistics, Frequencies<String>> kind, int top) {
    Frequencies<String> shares = new Frequencies<>();
    for (TextStatistics text : texts) {
      Frequencies<String> own = kind.apply(text);
      own.all().forEach(one -> shares.add(one.item(), (long) (1e12 * one.count() / own.total())));
    }
    return shares.ranked().stream().limit(top).map(Frequencies.Count::item).toList();
  }

  static double perThousand(Frequencies<String> items, String item) {
    return 1000.0 * items.count(item) / Math.max(1, items.total());
  }
}
