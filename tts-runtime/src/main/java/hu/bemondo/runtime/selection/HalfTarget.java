package hu.bemondo.runtime.selection;

import hu.bemondo.runtime.Internal;
import hu.bemondo.runtime.language.Phone;
import hu.bemondo.runtime.language.PhoneTarget;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.script.SentencePlace;
import hu.bemondo.runtime.voice.PhoneContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Half of a wanted phone.
 *
 * @param near the phone that this half touches
 * @param far the phone beyond its other half
 * @param inWord how many halves of its word come before it
 */
public record HalfTarget(
    PhoneTarget whole,
    boolean second,
    Phone near,
    Phone far,
    PhoneContext context,
    @Internal WordPlace place,
    @Internal int inWord) {
  public HalfTarget(PhoneTarget whole, boolean second, Phone near, Phone far) {
    this(whole, second, near, far, PhoneContext.NONE);
  }

  public HalfTarget(
      PhoneTarget whole, boolean second, Phone near, Phone far, PhoneContext context) {
    this(whole, second, near, far, context, WordPlace.UNKNOWN, 0);
  }

  /** Two halves for each phone, with silence at both ends. */
  public static List<HalfTarget> split(List<PhoneTarget> phones, Phone silence) {
    return split(phones, Collections.nCopies(phones.size(), PhoneContext.NONE), true, silence);
  }

  /** The same, knowing their words, stresses and places, in a phrase that opens its sentence. */
  public static List<HalfTarget> split(Phrase phrase, List<PhoneTarget> plan, Phone silence) {
    return split(phrase, SentencePlace.of(true, phrase.melody()), plan, silence);
  }

  @Internal
  public static List<HalfTarget> split(
      Phrase phrase, SentencePlace place, List<PhoneTarget> plan, Phone silence) {
    return split(plan, PhoneContexts.of(phrase, plan), place.opens(), silence);
  }

  private static List<HalfTarget> split(
      List<PhoneTarget> phones, List<PhoneContext> contexts, boolean opens, Phone silence) {
    List<HalfTarget> halves = new ArrayList<>(2 * phones.size());
    WordPlace place = WordPlace.UNKNOWN;
    int wordStart = 0;
    for (int i = 0; i < phones.size(); i++) {
      PhoneContext context = contexts.get(i);
      if (context.inWord().isFirst()) {
        place = placeOfWord(contexts, i, opens);
        wordStart = i;
      }
      Phone before = i > 0 ? phones.get(i - 1).phone() : silence;
      Phone after = i + 1 < phones.size() ? phones.get(i + 1).phone() : silence;
      int inWord = 2 * (i - wordStart);
      halves.add(new HalfTarget(phones.get(i), false, before, after, context, place, inWord));
      halves.add(new HalfTarget(phones.get(i), true, after, before, context, place, inWord + 1));
    }
    return halves;
  }

  private static WordPlace placeOfWord(List<PhoneContext> contexts, int first, boolean opens) {
    int last = first;
    while (!contexts.get(last).inWord().isLast()) {
      last++;
    }
    return new WordPlace(
        first == 0 ? "" : contexts.get(first - 1).word(),
        last + 1 == contexts.size() ? "" : contexts.get(last + 1).word(),
        opens);
  }

  public Phone phone() {
    return whole.phone();
  }

  /**
   * The neighbour that decides how it sounds: the one that it touches, or the one after a breath.
   */
  Phone colouring() {
    return !second && phone().isBreath() ? far : near;
  }

  Phone otherNeighbour() {
    return !second && phone().isBreath() ? near : far;
  }

  /** Whether there is voice on both sides of its start. */
  boolean followsVoice() {
    return phone().voiced() && (second || near.voiced());
  }

  public double startSemitones() {
    return second ? whole.pitch().middle() : whole.pitch().start();
  }

  public double endSemitones() {
    return second ? whole.pitch().end() : whole.pitch().middle();
  }
}
