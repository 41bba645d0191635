package hu.bemondo.ivr.explain;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonInclude;
import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.matching.Source;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.script.Script;
import hu.bemondo.runtime.selection.HalfTarget;
import hu.bemondo.runtime.selection.Rival;
import hu.bemondo.runtime.synthesis.Rendering;
import hu.bemondo.runtime.synthesis.Synthesizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** A message's phrases and units. Times are milliseconds from its start. */
public record Explanation(double durationMs, List<PhraseEntry> phrases) {
  /**
   * One phrase.
   *
   * @param joins counts the cuts between its units
   * @param untouched the share of it, from 0 to 1, that is a recording but for a smooth gain
   */
  public record PhraseEntry(
      String words,
      String role,
      String melody,
      String source,
      String phones,
      double startMs,
      double durationMs,
      double pauseAfterMs,
      int joins,
      double targetCost,
      double joinCost,
      double untouched,
      List<UnitEntry> units) {
    public PhraseEntry(
        String words,
        String role,
        String melody,
        String source,
        String phones,
        double startMs,
        double durationMs,
        double pauseAfterMs,
        int joins,
        double targetCost,
        double joinCost,
        List<UnitEntry> units) {
      this(
          words,
          role,
          melody,
          source,
          phones,
          startMs,
          durationMs,
          pauseAfterMs,
          joins,
          targetCost,
          joinCost,
          0,
          units);
    }
  }

  /** One half-phone; {@code semitones} is the pitch wanted at its start. */
  public record UnitEntry(
      String phone,
      int half,
      int unit,
      String source,
      double startMs,
      double durationMs,
      boolean voiced,
      double semitones,
      double targetCost,
      double joinCost,
      @JsonInclude(JsonInclude.Include.NON_EMPTY) List<RivalEntry> rivals) {}

  /** A unit that lost, with what it would cost between the same neighbours. */
  public record RivalEntry(
      int unit, String recordedAs, double targetCost, double joinCost, double nextJoinCost) {}

  public static Explanation of(Script script, List<Rendering> renderings, double rate) {
    return of(script, renderings, rate, 0);
  }

  /** With up to so many rivals for each unit. */
  public static Explanation of(Script script, List<Rendering> renderings, double rate, int rivals) {
    List<PhraseEntry> phrases = new ArrayList<>();
    int start = Synthesizer.pauseSamples(script.leadingPauseMillis(), rate);
    for (Rendering rendering : renderings) {
      int pause = Synthesizer.pauseSamples(rendering.phrase().pauseAfterMillis(), rate);
      phrases.add(phraseEntry(rendering, start, pause, rivals));
      start += rendering.samples().length + pause;
    }
    return new Explanation(millis(start), phrases);
  }

  private static PhraseEntry phraseEntry(Rendering rendering, int start, int pause, int rivals) {
    Phrase phrase = rendering.phrase();
    List<UnitEntry> units =
        IntStream.range(0, rendering.parts().size())
            .mapToObj(i -> unitEntry(rendering.parts().get(i), start, rendering.rivals(i, rivals)))
            .toList();
    return new PhraseEntry(
        phrase.spelling(),
        label(phrase.role()),
        label(phrase.melody()),
        rendering.sources().stream().map(Source::label).collect(joining(" + ")),
        String.join(" ", rendering.phones()),
        millis(start),
        millis(rendering.samples().length),
        millis(pause),
        (int) units.stream().filter(unit -> unit.joinCost() > 0).count(),
        rounded(units.stream().mapToDouble(UnitEntry::targetCost).sum()),
        rounded(units.stream().mapToDouble(UnitEntry::joinCost).sum()),
        rounded(rendering.untouchedShare()),
        units);
  }

  private static UnitEntry unitEntry(Rendering.Part part, int phraseStart, List<Rival> rivals) {
    HalfTarget target = part.span().target();
    return new UnitEntry(
        target.whole().sound().ipa(),
        target.second() ? 2 : 1,
        part.choice().unit(),
        part.source().label(),
        millis(phraseStart + part.span().start()),
        millis(part.span().length()),
        target.phone().voiced(),
        rounded(target.startSemitones()),
        rounded(part.choice().targetCost()),
        rounded(part.choice().joinCost()),
        rivals.stream().map(Explanation::rivalEntry).toList());
  }

  private static RivalEntry rivalEntry(Rival rival) {
    return new RivalEntry(
        rival.unit(),
        rival.recordedAs(),
        rounded(rival.targetCost()),
        rounded(rival.joinBefore()),
        rounded(rival.joinAfter()));
  }

  private static String label(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  private static double millis(int samples) {
    return (double) samples / Telephony.SAMPLES_PER_MILLI;
  }

  private static double rounded(double value) {
    return Math.round(100 * value) / 100.0;
  }
}
