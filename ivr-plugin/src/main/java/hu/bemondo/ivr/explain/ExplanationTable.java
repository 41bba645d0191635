package hu.bemondo.ivr.explain;

import hu.bemondo.ivr.explain.Explanation.PhraseEntry;
import hu.bemondo.ivr.explain.Explanation.RivalEntry;
import hu.bemondo.ivr.explain.Explanation.UnitEntry;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** An explanation for a terminal: a row for each phrase, and perhaps for each unit. */
public final class ExplanationTable {
  private static final String ROW = "%6s %5s %5s  %-13s %-16s %5s %5s %6s %6s %9s  %-26s  %s";

  private ExplanationTable() {}

  public static List<String> lines(Explanation explanation, boolean withUnits) {
    List<String> lines = new ArrayList<>();
    lines.add(
        ROW.formatted(
            "start",
            "ms",
            "pause",
            "role",
            "melody",
            "units",
            "joins",
            "target",
            "join",
            "untouched",
            "source",
            "words"));
    for (PhraseEntry phrase : explanation.phrases()) {
      lines.add(row(phrase));
      if (withUnits) {
        for (UnitEntry unit : phrase.units()) {
          lines.add(row(unit));
          unit.rivals().forEach(rival -> lines.add(row(rival)));
        }
      }
    }
    return lines;
  }

  private static String row(PhraseEntry phrase) {
    return ROW.formatted(
        Math.round(phrase.startMs()),
        Math.round(phrase.durationMs()),
        Math.round(phrase.pauseAfterMs()),
        phrase.role(),
        phrase.melody(),
        phrase.units().size(),
        phrase.joins(),
        decimal(phrase.targetCost()),
        decimal(phrase.joinCost()),
        Math.round(100 * phrase.untouched()) + "%",
        phrase.source(),
        phrase.words());
  }

  private static String row(UnitEntry unit) {
    return ROW.formatted(
        Math.round(unit.startMs()),
        Math.round(unit.durationMs()),
        "",
        "  #" + unit.unit(),
        unit.voiced() ? decimal(unit.semitones()) + " semitones" : "",
        "",
        "",
        decimal(unit.targetCost()),
        decimal(unit.joinCost()),
        "",
        unit.source(),
        "  " + unit.phone() + " " + unit.half() + "/2");
  }

  private static String row(RivalEntry rival) {
    return ROW.formatted(
        "",
        "",
        "",
        "    #" + rival.unit(),
        "rival",
        "",
        "",
        decimal(rival.targetCost()),
        decimal(rival.joinCost()),
        "",
        "next join " + decimal(rival.nextJoinCost()),
        "    " + rival.recordedAs());
  }

  private static String decimal(double value) {
    return String.format(Locale.ROOT, "%.1f", value);
  }
}
