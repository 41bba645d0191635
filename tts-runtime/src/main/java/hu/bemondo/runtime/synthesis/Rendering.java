package hu.bemondo.runtime.synthesis;

import hu.bemondo.runtime.language.PhoneTarget;
import hu.bemondo.runtime.matching.Source;
import hu.bemondo.runtime.psola.Psola;
import hu.bemondo.runtime.psola.Span;
import hu.bemondo.runtime.script.Emotion;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.selection.Choice;
import hu.bemondo.runtime.selection.HalfTarget;
import hu.bemondo.runtime.selection.Rival;
import hu.bemondo.runtime.selection.Selector;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One phrase's audio and how it was made. */
public final class Rendering {
  /** One half-phone. */
  public record Part(Span span, Choice choice, Source source) {}

  private final Phrase phrase;
  private final List<PhoneTarget> plan;
  private final short[] samples;
  private final List<Part> parts;
  private final @Nullable Source wholeSource;
  private final @Nullable Selector selector;

  private final int copied;

  Rendering(Phrase phrase, Psola.Result audio, List<Part> parts, Selector selector) {
    this(phrase, List.of(), audio, parts, null, selector);
  }

  private Rendering(
      Phrase phrase,
      List<PhoneTarget> plan,
      Psola.Result audio,
      List<Part> parts,
      @Nullable Source wholeSource,
      @Nullable Selector selector) {
    this.phrase = phrase;
    this.plan = plan;
    this.samples = audio.samples();
    this.copied = audio.copied();
    this.parts = parts;
    this.wholeSource = wholeSource;
    this.selector = selector;
  }

  /** A phrase that is not made of a voice file's units. */
  public static Rendering whole(Phrase phrase, short[] samples, Source source) {
    boolean untouched = source.isRecorded() && phrase.delivery().emotion() == Emotion.NEUTRAL;
    Psola.Result audio = new Psola.Result(samples, untouched ? samples.length : 0);
    return new Rendering(phrase, List.of(), audio, List.of(), source, null);
  }

  /** With its plan, and its samples after the emotion's colour and the gain asked for. */
  Rendering finished(List<PhoneTarget> followed, short[] changed, Emotion emotion) {
    Psola.Result audio = new Psola.Result(changed, emotion == Emotion.NEUTRAL ? copied : 0);
    return new Rendering(phrase, followed, audio, parts, wholeSource, selector);
  }

  /** The share of the samples, from 0 to 1, that are a recording's own but for a smooth gain. */
  public double untouchedShare() {
    return (double) copied / Math.max(1, samples.length);
  }

  public Phrase phrase() {
    return phrase;
  }

  /** In IPA. Empty for a user's recording. */
  public List<String> phones() {
    return plan.stream().map(phone -> phone.sound().ipa()).toList();
  }

  public short[] samples() {
    return samples;
  }

  /** Empty for a {@link #whole} phrase. */
  public List<Part> parts() {
    return parts;
  }

  /** The best other candidates for one of the {@link #parts}, searched for when asked. */
  public List<Rival> rivals(int part, int count) {
    if (selector == null || count == 0) {
      return List.of();
    }
    List<HalfTarget> targets = parts.stream().map(each -> each.span().target()).toList();
    return selector.rivals(targets, parts.stream().map(Part::choice).toList(), part, count);
  }

  /** In order of preference, without repeats. */
  public List<Source> sources() {
    if (wholeSource != null) {
      return List.of(wholeSource);
    }
    return parts.stream().map(Part::source).distinct().sorted().toList();
  }
}
