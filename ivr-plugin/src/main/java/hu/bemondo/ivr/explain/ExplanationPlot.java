package hu.bemondo.ivr.explain;

import com.google.errorprone.annotations.FormatMethod;
import hu.bemondo.builder.chart.Markup;
import hu.bemondo.ivr.explain.Explanation.PhraseEntry;
import hu.bemondo.ivr.explain.Explanation.UnitEntry;
import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.matching.Source;
import hu.bemondo.runtime.synthesis.Rendering;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** An explanation as SVG: each phrase's waveform in its source's colour, under its melody. */
public final class ExplanationPlot {
  private static final int MILLIS_PER_PIXEL = 6;
  private static final int MIN_WIDTH = 700;
  private static final int HEIGHT = 290;
  private static final int MELODY_Y = 70;
  private static final int WAVE_Y = 165;
  private static final int WORDS_Y = 238;
  private static final double PIXELS_PER_SEMITONE = 6;
  private static final double PIXELS_PER_STEP = 55.0 / 16384;

  private final StringBuilder svg = new StringBuilder();

  private ExplanationPlot() {}

  public static String svg(Explanation explanation, List<Rendering> renderings) {
    ExplanationPlot plot = new ExplanationPlot();
    double width = Math.max(MIN_WIDTH, x(explanation.durationMs()));
    plot.add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%.0f' height='%d' viewBox='0 0 %.0f %d'"
            + " font-size='12' font-family='sans-serif'>\n"
            + "<rect width='100%%' height='100%%' fill='white'/>\n",
        width, HEIGHT, width, HEIGHT);
    Set<Source> used = EnumSet.noneOf(Source.class);
    for (int i = 0; i < renderings.size(); i++) {
      PhraseEntry phrase = explanation.phrases().get(i);
      Source source = renderings.get(i).sources().stream().findFirst().orElse(Source.SELECTED);
      used.add(source);
      plot.waveform(phrase, renderings.get(i).samples(), colour(source));
      plot.melody(phrase);
      // Two rows in turn, as a name is often wider than its sound.
      int y = WORDS_Y + i % 2 * 30;
      plot.text(x(phrase.startMs()), y, "black", phrase.words());
      plot.text(x(phrase.startMs()), y + 13, "gray", phrase.role());
    }
    double legendX = 10;
    for (Source source : used) {
      plot.text(legendX, 16, colour(source), "■ " + source.label());
      legendX += 220;
    }
    return plot.svg.append("</svg>\n").toString();
  }

  private void waveform(PhraseEntry phrase, short[] samples, String colour) {
    int step = MILLIS_PER_PIXEL * Telephony.SAMPLES_PER_MILLI;
    add("<path stroke='%s' d='", colour);
    for (int from = 0, pixel = 0; from < samples.length; from += step, pixel++) {
      int peak = 0;
      for (int i = from; i < Math.min(samples.length, from + step); i++) {
        peak = Math.max(peak, Math.abs(samples[i]));
      }
      double reach = 0.5 + peak * PIXELS_PER_STEP;
      add("M%.1f %.1fv%.1f", x(phrase.startMs()) + pixel, WAVE_Y - reach, 2 * reach);
    }
    add("'/>\n");
  }

  private void melody(PhraseEntry phrase) {
    add("<path fill='none' stroke='black' stroke-width='1.5' d='");
    boolean drawing = false;
    for (UnitEntry unit : phrase.units()) {
      if (drawing || unit.voiced()) {
        double y = MELODY_Y - PIXELS_PER_SEMITONE * unit.semitones();
        add("%s%.1f %.1f", drawing ? "L" : "M", x(unit.startMs()), y);
      }
      drawing = unit.voiced();
    }
    add("'/>\n");
  }

  private void text(double x, int y, String colour, String text) {
    add("<text x='%.1f' y='%d' fill='%s'>%s</text>\n", x, y, colour, Markup.escape(text));
  }

  @FormatMethod
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values));
  }

  private static double x(double millis) {
    return millis / MILLIS_PER_PIXEL;
  }

  private static String colour(Source source) {
    return switch (source) {
      case USER_RECORDING -> "#cc79a7";
      case RECORDED_UNIT, PREPARED_UNIT -> "#0072b2";
      case RECORDED_NUMBER, PREPARED_NUMBER -> "#d55e00";
      case SELECTED, FORMANT_RULES -> "#009e73";
    };
  }
}
