package hu.bemondo.runtime.psola;

import hu.bemondo.runtime.Internal;
import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.language.Phone;
import hu.bemondo.runtime.selection.Choice;
import hu.bemondo.runtime.selection.HalfTarget;
import hu.bemondo.runtime.voice.Units;
import java.util.ArrayList;
import java.util.List;

/** Where one unit lies in a phrase's audio, in samples. */
public record Span(HalfTarget target, int unit, int start, int length) {
  /** The lengths of a phone's two halves. */
  @Internal
  public record Halves(int first, int second) {}

  private static final int MIN_LENGTH = 8 * Telephony.SAMPLES_PER_MILLI;
  private static final int OPENING_CLOSURE = 15 * Telephony.SAMPLES_PER_MILLI;

  /** A last burst runs on into what followed it, or the phrase's fade-out would swallow it. */
  private static final int FINAL_RELEASE = 22 * Telephony.SAMPLES_PER_MILLI;

  private static final double MAX_BURST_SHARE = 0.7;

  /** Gives each unit its share of its phone's duration, at a rate where 1 is normal. */
  public static List<Span> layOut(
      List<HalfTarget> targets, List<Choice> choices, Units units, double rate) {
    List<Span> spans = new ArrayList<>(targets.size());
    int start = 0;
    for (int i = 0; i < targets.size(); i += 2) {
      HalfTarget target = targets.get(i);
      int firstUnit = choices.get(i).unit();
      int secondUnit = choices.get(i + 1).unit();
      double whole = target.whole().millis() * Telephony.SAMPLES_PER_MILLI / rate;
      Halves halves =
          planned(target, whole, units.length(secondUnit), i == 0, i == targets.size() - 2);
      spans.add(new Span(target, firstUnit, start, halves.first()));
      spans.add(new Span(targets.get(i + 1), secondUnit, start + halves.first(), halves.second()));
      start += halves.first() + halves.second();
    }
    return spans;
  }

  /** Shares out a planned length, for a phone that may open or end its phrase. */
  @Internal
  public static Halves planned(
      HalfTarget target, double whole, int recordedSecond, boolean opens, boolean ends) {
    Phone phone = target.phone();
    Halves halves = shared(phone, whole, 0.5, recordedSecond);
    return new Halves(
        opens && isSilentClosure(phone)
            ? Math.min(halves.first(), OPENING_CLOSURE)
            : halves.first(),
        ends && phone.hasBurst() ? recordedSecond + FINAL_RELEASE : halves.second());
  }

  /** Shares out a length as the two recorded halves shared theirs. */
  @Internal
  public static Halves recorded(HalfTarget target, double whole, int first, int second) {
    return Math.round(whole) == first + second && Math.min(first, second) > 0
        ? new Halves(first, second)
        : shared(target.phone(), whole, second / Math.max(1.0, first + second), second);
  }

  private static Halves shared(Phone phone, double whole, double secondShare, int recordedSecond) {
    // A stretched burst is another sound, so the closure takes up the difference.
    double wanted =
        phone.hasBurst() ? Math.min(recordedSecond, MAX_BURST_SHARE * whole) : secondShare * whole;
    int second = Math.max(MIN_LENGTH, (int) wanted);
    return new Halves(Math.max(MIN_LENGTH, (int) whole - second), second);
  }

  private static boolean isSilentClosure(Phone phone) {
    return phone.hasBurst() && !phone.voiced();
  }

  public int end() {
    return start + length;
  }

  boolean isBurst() {
    return target.second() && target.phone().hasBurst();
  }
}
