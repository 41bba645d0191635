package hu.bemondo.builder.script;

import static java.util.stream.Collectors.groupingBy;

import hu.bemondo.builder.stats.Frequencies;
import hu.bemondo.message.ScriptReader;
import hu.bemondo.runtime.data.DataFileException;
import hu.bemondo.runtime.language.Language;
import hu.bemondo.runtime.matching.Stretch;
import hu.bemondo.runtime.script.Phrase;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Shares a speaker's time between stored units, balanced sentences, and words for the sounds that
 * are still missing. Owned by one thread.
 */
public final class ScriptDesigner {
  /**
   * What a script should achieve.
   *
   * @param minutes of speech at most, pauses included
   * @param percent of each kind of a directory's items
   * @param mostItems of each kind, even if they cover less
   */
  public record Aims(double minutes, double percent, int mostItems) {}

  /** When time is short, stored units must leave enough of it for a voice that says anything. */
  private static final double STORED_SHARE = 2.0 / 3;

  /** Nearly every call has numbers in it. */
  private static final int NUMBERS_PER_TURN = 3;

  private record Turn(int round, Section section, Prompt prompt) {}

  private final Aims aims;
  private final Proofreader proofreader;
  private final Map<Section, Frequencies<Phrase>> directory;
  private final NumberPhrases numbers;
  private final RareSounds rareSounds;
  private final Carriers carriers;
  private final Map<Section, List<Prompt>> wanted = new EnumMap<>(Section.class);
  private final SentencePool sentences;
  private boolean hasText;

  /** With no records counted, the reader's common phrases stand in for a directory. */
  public ScriptDesigner(Language language, ScriptReader reader, DirectoryCounts counts, Aims aims) {
    this.aims = aims;
    proofreader = new Proofreader(language, reader);
    directory = counts.items();
    List<Phrase> common = reader.commonPhrases();
    Map<Section, List<Phrase>> bySection = common.stream().collect(groupingBy(Section::of));
    numbers = new NumberPhrases(proofreader, bySection.getOrDefault(Section.NUMBERS, List.of()));
    rareSounds = new RareSounds(proofreader, common);
    carriers = new Carriers(proofreader);
    Set<String> stored = new HashSet<>();
    for (Section section : Section.values()) {
      List<Phrase> phrases =
          phrases(section, bySection.getOrDefault(section, List.of()), counts.records() > 0)
              .filter(phrase -> stored.add(Stretch.whole(phrase, proofreader.halves(phrase)).key()))
              .toList();
      wanted.put(section, carriers.carry(section, phrases));
    }
    List<Prompt> likely = all(storedWithin(STORED_SHARE * seconds()));
    sentences =
        new SentencePool(
            proofreader, proofreader.sounds.counts(likely), seconds() - Prompt.seconds(likely));
  }

  /** Offers a part of the user's text. */
  public void add(String passage) {
    hasText = true;
    sentences.add(passage);
  }

  public RecordingScript design() {
    if (!hasText) {
      LanguageData.rows("sentences", proofreader.language)
          .forEach(row -> sentences.add(row.field(0)));
    } else if (sentences.usable() == 0) {
      throw new DataFileException("the text has no sentence of a length that suits a prompt");
    }
    // A text with so few words that all can be recorded is a domain, and they come before all else.
    List<Prompt> domain = hasText ? sentences.withEveryWord(seconds()) : List.of();
    double free = seconds() - Prompt.seconds(domain);
    List<Prompt> fixed = join(domain, all(storedWithin(STORED_SHARE * free)));
    double left = seconds() - Prompt.seconds(fixed);
    // The sentences step back for the rare sounds, but by no more than half.
    List<Prompt> chosen = sentences.choose(domain, left);
    List<Prompt> words = rareSounds.complete(join(fixed, chosen));
    while (true) {
      List<Prompt> fewer = within(chosen, Math.max(left / 2, left - Prompt.seconds(words)));
      if (fewer.size() == chosen.size()) {
        break;
      }
      chosen = fewer;
      words = rareSounds.complete(join(fixed, chosen));
    }
    words = within(words, left - Prompt.seconds(chosen));
    chosen = join(domain, chosen);

    Map<Section, List<Prompt>> script =
        storedWithin(seconds() - Prompt.seconds(join(chosen, words)));
    script.put(Section.SENTENCES, chosen);
    script.put(Section.SOUNDS, words);
    return new RecordingScript(
        proofreader.language.code(),
        script,
        new UnitCoverage(aims.percent(), script, wanted, directory, numbers, carriers.leftOut()),
        new SoundCoverage(proofreader.sounds, all(script), rareSounds.reachable(), sentences),
        hasText ? List.of(wordSummary(chosen)) : List.of());
  }

  private String wordSummary(List<Prompt> chosen) {
    long unusable = sentences.seen() - sentences.usable();
    return "Words in their places: %s of the %s that the text has%s."
        .formatted(
            Html.number((double) sentences.wordsIn(chosen), 0),
            Html.number((double) sentences.words(), 0),
            unusable == 0
                ? ""
                : ", without %s sentences whose length or spelling suits no prompt"
                    .formatted(Html.number((double) unusable, 0)));
  }

  private Stream<Phrase> phrases(Section section, List<Phrase> common, boolean hasDirectory) {
    if (section == Section.NUMBERS) {
      return numbers.chosen().stream();
    }
    if (!section.isCountedInDirectory()) {
      return common.stream();
    }
    if (!hasDirectory) {
      return common.stream().limit(section == Section.LETTERS ? common.size() : aims.mostItems());
    }
    Frequencies<Phrase> items = directory.getOrDefault(section, new Frequencies<>());
    int count =
        Math.min(items.curve().itemsFor(aims.percent()), section.mostItems(aims.mostItems()));
    Stream<Phrase> commonest = items.ranked().stream().limit(count).map(Frequencies.Count::item);
    // Spelling needs the whole alphabet.
    return section == Section.LETTERS ? Stream.concat(commonest, common.stream()) : commonest;
  }

  /**
   * The sections take turns, so the short ones are complete first and the long lose their tails.
   */
  private Map<Section, List<Prompt>> storedWithin(double seconds) {
    Map<Section, List<Prompt>> taken = new EnumMap<>(Section.class);
    List<Turn> turns = new ArrayList<>();
    wanted.forEach(
        (section, prompts) -> {
          int pace = section == Section.NUMBERS ? NUMBERS_PER_TURN : 1;
          for (int i = 0; i < prompts.size(); i++) {
            turns.add(new Turn(i / pace, section, prompts.get(i)));
          }
        });
    turns.sort(Comparator.comparingInt(Turn::round));
    for (Turn turn :
        turns.subList(0, within(turns.stream().map(Turn::prompt).toList(), seconds).size())) {
      taken.computeIfAbsent(turn.section(), first -> new ArrayList<>()).add(turn.prompt());
    }
    return taken;
  }

  private double seconds() {
    return 60 * aims.minutes();
  }

  private static List<Prompt> within(List<Prompt> prompts, double seconds) {
    int count = 0;
    double left = seconds;
    while (count < prompts.size() && prompts.get(count).seconds() <= left) {
      left -= prompts.get(count++).seconds();
    }
    return prompts.subList(0, count);
  }

  private static List<Prompt> join(List<Prompt> first, List<Prompt> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private static List<Prompt> all(Map<Section, List<Prompt>> sections) {
    return sections.values().stream().flatMap(List::stream).toList();
  }
}
