package hu.bemondo.runtime.prosody;

import hu.bemondo.runtime.Internal;
import hu.bemondo.runtime.language.Phone;
import hu.bemondo.runtime.language.PhoneTarget;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.script.SentencePlace;
import hu.bemondo.runtime.selection.PhoneContexts;
import hu.bemondo.runtime.voice.PhoneContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Names what may explain a phone's duration or pitch, alike for learning and for speaking. Voice
 * files hold these names, so one that has been released keeps its meaning.
 */
public final class Traits {
  public static final String EVERY_PHONE = "all";

  /** Before a trait: how far the pitch rises from a vowel's middle to its end. */
  @Internal public static final String TILT = "tilt ";

  /** The rules mark an accent by putting a vowel this far above those beside it. */
  private static final double ACCENT_SEMITONES = 0.3;

  private static final int PARTS_OF_PHRASE = 8;
  private static final int FAR = 3;

  private final List<PhoneTarget> plan;
  private final List<PhoneContext> contexts;
  private final String melody;
  private final String clause;
  private final int[] vowels;
  private final int[] accents;

  /** Of a phrase that opens its sentence. */
  public Traits(Phrase phrase, List<PhoneTarget> plan) {
    this(phrase, SentencePlace.of(true, phrase.melody()), plan);
  }

  @Internal
  public Traits(Phrase phrase, SentencePlace place, List<PhoneTarget> plan) {
    this.plan = plan;
    this.contexts = PhoneContexts.of(phrase, plan);
    this.melody = phrase.melody().name().toLowerCase(Locale.ROOT);
    this.clause = melody + (place.opens() ? " opening" : " later");
    this.vowels =
        IntStream.range(0, plan.size()).filter(i -> plan.get(i).phone().isVowel()).toArray();
    this.accents = IntStream.range(0, vowels.length).filter(this::isAccented).toArray();
  }

  public List<String> ofDuration(int index) {
    PhoneTarget target = plan.get(index);
    boolean vowel = target.phone().isVowel();
    String place = "inside";
    if (vowels.length > 0 && index >= vowels[vowels.length - 1]) {
      place = "ending phrase";
    } else if (index == 0 || word(index - 1) != word(index)) {
      place = "opening word";
    } else if (index + 1 == plan.size() || word(index + 1) != word(index)) {
      place = "ending word";
    }
    List<String> traits = new ArrayList<>();
    String sound = target.sound().ipa();
    traits.add("sound " + sound);
    traits.add((vowel ? "vowel " : "consonant ") + place);
    if (vowel ? isAccented(Arrays.binarySearch(vowels, index)) : isInCluster(index)) {
      traits.add(vowel ? "accented" : "cluster");
    }
    traits.add(sound + " after " + kind(index - 1));
    traits.add(sound + " before " + kind(index + 1));
    if (vowel) {
      traits.addAll(inWord(index));
    }
    return traits;
  }

  /** For the pitch in the middle of a vowel, and for its tilt. */
  public List<String> ofVowel(int index) {
    int syllable = Arrays.binarySearch(vowels, index);
    int fromEnd = vowels.length - 1 - syllable;
    String place = 2 * syllable < vowels.length ? "early" : "late";
    if (syllable == 0) {
      place = fromEnd == 0 ? "only" : "first";
    } else if (fromEnd < 2) {
      place = fromEnd == 0 ? "last" : "last but one";
    }
    String stress = contexts.get(index).stressed() ? " stressed" : " weak";
    List<String> traits = new ArrayList<>();
    traits.add(melody + " " + place);
    if (isAccented(syllable)) {
      traits.add("accented");
    }
    traits.add(clause + " part " + PARTS_OF_PHRASE * syllable / vowels.length);
    traits.add(clause + " from start " + Math.min(syllable, 2 * FAR) + stress);
    traits.add(melody + " from end " + Math.min(fromEnd, 2 * FAR) + stress);
    traits.add(melody + amongAccents(syllable));
    traits.add("after " + kind(index - 1) + stress);
    traits.addAll(inWord(index));
    return traits;
  }

  /** For what is added to the share of 1 that the language's own melody has in the pitch. */
  @Internal
  public String ofRules() {
    return melody + " rules";
  }

  /** For the pitch at the end of {@link #lastVoiced}. */
  public List<String> ofEnding() {
    return List.of(melody + " end");
  }

  /** The last vowel, or the last of the sonorants straight after it; -1 without a vowel. */
  public int lastVoiced() {
    int last = vowels.length == 0 ? -1 : vowels[vowels.length - 1];
    while (last >= 0 && last + 1 < plan.size() && plan.get(last + 1).phone().isSonorant()) {
      last++;
    }
    return last;
  }

  /** Which accent was the latest, and how many syllables ago. */
  private String amongAccents(int syllable) {
    int found = Arrays.binarySearch(accents, syllable);
    int latest = found < 0 ? -found - 2 : found;
    if (latest < 0) {
      return " before accents";
    }
    String which = latest == accents.length - 1 ? "last" : Integer.toString(Math.min(latest, 2));
    return " accent " + which + " and " + Math.min(syllable - accents[latest], FAR);
  }

  /** The phone's place in its word: anywhere, after the word before it, and before the next. */
  private List<String> inWord(int index) {
    int first = index;
    while (first > 0 && word(first - 1) == word(index)) {
      first--;
    }
    int end = index + 1;
    while (end < plan.size() && word(end) == word(index)) {
      end++;
    }
    String phone = contexts.get(index).word() + " " + (index - first);
    return List.of(
        "word " + phone,
        "word " + phone + " after " + (first == 0 ? clause : contexts.get(first - 1).word()),
        "word " + phone + " before " + (end == plan.size() ? clause : contexts.get(end).word()));
  }

  private String kind(int index) {
    if (index < 0 || index >= plan.size()) {
      return "pause";
    }
    Phone phone = plan.get(index).phone();
    return phone.voiced() ? phone.manner().name() : phone.hasBurst() ? "plosion" : "noise";
  }

  private int word(int index) {
    return plan.get(index).sound().word();
  }

  private boolean isInCluster(int index) {
    return isConsonant(index - 1) || isConsonant(index + 1);
  }

  private boolean isConsonant(int index) {
    return index >= 0 && index < plan.size() && !plan.get(index).phone().isVowel();
  }

  private boolean isAccented(int syllable) {
    double bar = plan.get(vowels[syllable]).pitch().middle() - ACCENT_SEMITONES;
    return isBelow(syllable - 1, bar) && isBelow(syllable + 1, bar);
  }

  private boolean isBelow(int syllable, double semitones) {
    return syllable < 0
        || syllable >= vowels.length
        || plan.get(vowels[syllable]).pitch().middle() < semitones;
  }
}
