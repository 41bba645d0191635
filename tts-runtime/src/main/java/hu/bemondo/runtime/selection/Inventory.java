package hu.bemondo.runtime.selection;

import hu.bemondo.runtime.language.Phone;
import hu.bemondo.runtime.language.PhoneSet;
import hu.bemondo.runtime.voice.PhoneContext;
import hu.bemondo.runtime.voice.Units;
import hu.bemondo.runtime.voice.Voice;
import hu.bemondo.runtime.voice.VoiceException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A voice's usable units, grouped by half-phone and by the phone that they touch. A half-phone that
 * the voice lacks backs off to the nearest one that it has, so any phone string can be spoken.
 */
final class Inventory {
  private static final short UNUSABLE = -1;
  private static final double LOG_2 = Math.log(2);

  private final Voice voice;
  private final Units units;
  private final List<Phone> phones;
  private final int[] phoneBySymbol;

  /** Unit ids by half-phone and touching phone. */
  private final int[][][] groups;

  /** For each unit its half-phone, or {@link #UNUSABLE}. */
  private final short[] usableAs;

  private final int[] standIns;
  private final RecordedWords words;

  Inventory(Voice voice, PhoneSet language) {
    this.voice = voice;
    this.units = voice.units();
    this.phones = language.all();
    this.phoneBySymbol = units.symbols().stream().mapToInt(s -> idOf(s, language)).toArray();
    int[][] sizes = new int[2 * phones.size()][phones.size()];
    usableAs = new short[units.count()];
    for (int unit = 0; unit < usableAs.length; unit++) {
      usableAs[unit] = classify(unit);
      if (isUsable(unit)) {
        sizes[usableAs[unit]][nearPhone(unit)]++;
      }
    }
    groups = new int[sizes.length][phones.size()][];
    for (int half = 0; half < sizes.length; half++) {
      int[] ofHalf = sizes[half];
      Arrays.setAll(groups[half], near -> new int[ofHalf[near]]);
    }
    words = new RecordedWords(voice);
    for (int unit = units.count() - 1; unit >= 0; unit--) {
      if (isUsable(unit)) {
        int half = usableAs[unit];
        int near = nearPhone(unit);
        groups[half][near][--sizes[half][near]] = unit;
      }
    }
    standIns = new int[groups.length];
    Arrays.setAll(standIns, half -> standIn(phones.get(half / 2), half % 2));
  }

  private static int idOf(String symbol, PhoneSet language) {
    return language
        .find(symbol)
        .orElseThrow(() -> new VoiceException("the voice has an unknown phone: " + symbol))
        .id();
  }

  private int standIn(Phone wanted, int side) {
    if (has(wanted, side)) {
      return 2 * wanted.id() + side;
    }
    // An affricate starts as a stop and ends as a fricative.
    Phone.Manner halfManner = side == 0 ? Phone.Manner.STOP : Phone.Manner.FRICATIVE;
    Phone.Manner manner = wanted.manner() == Phone.Manner.AFFRICATE ? halfManner : wanted.manner();
    Phone like =
        new Phone(-1, wanted.symbol(), manner, wanted.voiced(), wanted.f1(), wanted.f2(), 0);
    return phones.stream()
        .filter(phone -> has(phone, side))
        .min(Comparator.comparingDouble(p -> like.distanceTo(p) + (p.manner() == manner ? 0 : 1)))
        .map(phone -> 2 * phone.id() + side)
        .orElseThrow(() -> new VoiceException("the voice has no usable units"));
  }

  private boolean has(Phone phone, int side) {
    return Arrays.stream(groups[2 * phone.id() + side]).anyMatch(group -> group.length > 0);
  }

  Units units() {
    return units;
  }

  List<Phone> phones() {
    return phones;
  }

  /** In recorded order. A half-phone is twice its phone's id, plus one for a second half. */
  int[] unitsOf(int halfPhone) {
    return Arrays.stream(groups[halfPhone]).flatMapToInt(Arrays::stream).sorted().toArray();
  }

  RecordedWords words() {
    return words;
  }

  /** Whether selection may use some recording of the target's word. */
  boolean isRecorded(HalfTarget target) {
    return words.of(target).stream().anyMatch(said -> isUsable(said.from()));
  }

  int groupCount() {
    return groups.length * phones.size();
  }

  /** The group of units that can serve a target and were recorded touching the given phone. */
  int groupFor(HalfTarget target, int nearPhone) {
    return halfPhoneFor(target) * phones.size() + nearPhone;
  }

  int[] group(int index) {
    return groups[index / phones.size()][index % phones.size()];
  }

  boolean serves(int unit, HalfTarget target) {
    return usableAs(unit) == halfPhoneFor(target);
  }

  /** As {@link HalfTarget#colouring} has it. */
  int nearPhone(int unit) {
    return phoneOf(looksAhead(unit) ? (unit | 1) + 1 : unit - 1);
  }

  int farPhone(int unit) {
    return phoneOf(looksAhead(unit) ? (unit & ~1) - 1 : unit + 2);
  }

  private boolean looksAhead(int unit) {
    return unit % 2 == 1 || phoneAt(unit).isBreath();
  }

  /** Silence beyond the ends of the voice. */
  Phone phoneAt(int unit) {
    return phones.get(unit < 0 || unit >= units.count() ? 0 : phoneOf(unit));
  }

  PhoneContext context(int unit) {
    return voice.contexts().of(unit);
  }

  /** The binary logarithm of the length of a unit's whole phone. */
  float phoneOctaves(int unit) {
    return octaves(Math.max(1, units.length(unit) + units.length(unit ^ 1)));
  }

  /** Above the voice's middle pitch; NaN for 0 Hz. */
  float semitones(float hertz) {
    return hertz == 0 ? Float.NaN : 12 * octaves(hertz / voice.info().pitchHertz());
  }

  static float octaves(double ratio) {
    return (float) (Math.log(ratio) / LOG_2);
  }

  boolean isBanned(int unit) {
    return voice.bans().contains(unit);
  }

  boolean isUsable(int unit) {
    return usableAs(unit) != UNUSABLE;
  }

  /** A unit's half-phone. For one that selection may not take, it is that of no target. */
  int usableAs(int unit) {
    return unit >= 0 && unit < usableAs.length ? usableAs[unit] : UNUSABLE;
  }

  int halfPhoneFor(HalfTarget target) {
    return standIns[2 * target.phone().id() + (target.second() ? 1 : 0)];
  }

  private short classify(int unit) {
    boolean inside = unit >= 2 && unit < units.count() - 2;
    boolean usable = inside && Float.isFinite(units.cost(unit)) && !isBanned(unit);
    return usable ? (short) (2 * phoneOf(unit) + unit % 2) : UNUSABLE;
  }

  private int phoneOf(int unit) {
    return phoneBySymbol[units.phone(unit)];
  }
}
