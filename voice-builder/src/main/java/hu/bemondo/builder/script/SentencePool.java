package hu.bemondo.builder.script;

import hu.bemondo.builder.stats.CoverageCurve;
import hu.bemondo.builder.stats.Frequencies;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Szklanny's repeated balancing, on a stream: whenever a shard of sentences has gathered, only the
 * best of them are kept, and these compete again with the next shard. Owned by one thread.
 */
final class SentencePool {
  private static final int SHARD = 20_000;
  private static final int LEAST_PHONES = 10;
  private static final int MOST_PHONES = 130;

  /** Not even spaces and punctuation explain more characters than this. */
  private static final int MOST_CHARACTERS = 2 * MOST_PHONES;

  /** The commonest triphones that make up so much of the text have a quota. */
  private static final double FREQUENT_PERCENT = 95;

  /** A shard passes on this many scripts' worth, which leaves the next round a choice. */
  private static final double SPARE = 3;

  /** A line is taken for wrapped if it is long and the next does not begin like a sentence. */
  private static final Pattern WRAP = Pattern.compile("(?<=[^\\n]{50})\\n(?=\\h*+\\p{Ll})");

  /** A second saying of a word gives selection a choice of pitch. */
  private static final int WORD_QUOTA = 2;

  private static final double WORD_WEIGHT = 2;

  /** A sentence with its sounds and, numbered after all sounds, its words. */
  private record Whole(Prompt prompt, IntBuffer ids) implements Balancer.Offer {
    @Override
    public int[] units() {
      return ids.array();
    }

    @Override
    public double seconds() {
      return prompt.seconds();
    }

    @Override
    public double cost() {
      return prompt.cost();
    }
  }

  private final Proofreader proofreader;
  private final SoundUnits sounds;
  private final int[] elsewhere;
  private final double seconds;
  private final long[] inText;
  private final Map<String, Prompt> pool = new LinkedHashMap<>();
  private int kept;
  private long seen;
  private long usable;

  /** {@code elsewhere} counts the units in the rest of the script. */
  SentencePool(Proofreader proofreader, int[] elsewhere, double seconds) {
    this.proofreader = proofreader;
    this.sounds = proofreader.sounds;
    this.elsewhere = elsewhere;
    this.seconds = seconds;
    inText = new long[sounds.count() + WordUnits.COUNT];
  }

  void add(String passage) {
    List<String> texts = new ArrayList<>();
    for (String line : WRAP.matcher(passage).replaceAll(" ").lines().toList()) {
      proofreader.reader.sentences(line).forEachRemaining(texts::add);
    }
    seen += texts.size();
    texts.parallelStream()
        .filter(text -> text.length() <= MOST_CHARACTERS)
        .flatMap(text -> proofreader.sentence(text.replaceAll("[\\h\\v]+", " ")).stream())
        .filter(this::hasGoodLength)
        .toList()
        .forEach(this::keep);
    if (pool.size() >= kept + SHARD) {
      List<Prompt> winners = new ArrayList<>(withEveryWord(SPARE * seconds));
      winners.addAll(choose(winners, SPARE * seconds));
      pool.clear();
      winners.forEach(winner -> pool.put(winner.text(), winner));
      kept = pool.size();
    }
  }

  private boolean hasGoodLength(Prompt prompt) {
    long phones =
        IntStream.of(prompt.units()).filter(u -> sounds.kind(u) == SoundUnits.Kind.PHONE).count();
    return phones >= LEAST_PHONES && phones <= MOST_PHONES;
  }

  private void keep(Prompt prompt) {
    usable++;
    IntStream.of(whole(prompt).units()).forEach(unit -> inText[unit]++);
    pool.putIfAbsent(prompt.text(), prompt);
  }

  private Whole whole(Prompt prompt) {
    IntStream words = IntStream.of(prompt.words()).map(word -> sounds.count() + word);
    return new Whole(
        prompt, IntBuffer.wrap(IntStream.concat(IntStream.of(prompt.units()), words).toArray()));
  }

  /** Few sentences that have every word of the text in its place; none if they take too long. */
  List<Prompt> withEveryWord(double within) {
    List<Whole> offers = pool.values().stream().map(this::whole).toList();
    List<Prompt> chosen =
        new Balancer(unit -> isWord(unit) ? 1 : 0, unit -> 1, new int[inText.length])
            .choose(offers, within).stream().map(Whole::prompt).toList();
    return wordsIn(chosen) == words() ? chosen : List.of();
  }

  /** The best of the sentences other than those {@code taken}, whose units count already. */
  List<Prompt> choose(List<Prompt> taken, double within) {
    CoverageCurve curve = frequencies(SoundUnits.Kind.TRIPHONE).curve();
    long frequent = curve.total() == 0 ? 0 : curve.count(curve.itemsFor(FREQUENT_PERCENT));
    int[] counts = Arrays.copyOf(elsewhere, inText.length);
    taken.forEach(prompt -> IntStream.of(whole(prompt).units()).forEach(unit -> counts[unit]++));
    Set<Prompt> gone = Set.copyOf(taken);
    List<Whole> offers =
        pool.values().stream().filter(p -> !gone.contains(p)).map(this::whole).toList();
    double[] weights = new double[inText.length];
    Arrays.setAll(weights, this::weight);
    return new Balancer(unit -> quota(unit, frequent), unit -> weights[unit], counts)
        .choose(offers, within).stream().map(Whole::prompt).toList();
  }

  private int quota(int unit, long frequent) {
    if (unit >= sounds.count()) {
      return isWord(unit) ? WORD_QUOTA : 1;
    }
    SoundUnits.Kind kind = sounds.kind(unit);
    return kind == SoundUnits.Kind.TRIPHONE && inText[unit] < frequent ? 0 : kind.quota;
  }

  /** Of two units that are missing, the commoner is missed more often. */
  private double weight(int unit) {
    // Most words of a large text come once, and will hardly be wanted again.
    return unit < sounds.count()
        ? sounds.kind(unit).weight * Math.log1p((double) inText[unit])
        : WORD_WEIGHT * Math.log((double) Math.max(1, inText[unit]));
  }

  private boolean isWord(int unit) {
    return unit >= sounds.count() && !WordUnits.isPair(unit - sounds.count());
  }

  /** How many different words in their places the text has. */
  long words() {
    return IntStream.range(0, inText.length)
        .filter(unit -> isWord(unit) && inText[unit] > 0)
        .count();
  }

  /** How many of those some prompts have. */
  long wordsIn(List<Prompt> prompts) {
    return prompts.stream()
        .flatMapToInt(prompt -> IntStream.of(whole(prompt).units()))
        .filter(unit -> isWord(unit) && inText[unit] > 0)
        .distinct()
        .count();
  }

  /** In all the usable sentences, chosen or not. */
  Frequencies<Integer> frequencies(SoundUnits.Kind kind) {
    Frequencies<Integer> units = new Frequencies<>();
    sounds.all(kind).filter(unit -> inText[unit] > 0).forEach(u -> units.add(u, inText[u]));
    return units;
  }

  long seen() {
    return seen;
  }

  long usable() {
    return usable;
  }
}
