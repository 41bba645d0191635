package hu.bemondo.runtime.selection;

import hu.bemondo.runtime.language.Phone;
import hu.bemondo.runtime.script.Melody;
import hu.bemondo.runtime.voice.PhoneContext;
import hu.bemondo.runtime.voice.PhoneContext.Place;
import hu.bemondo.runtime.voice.Units;
import java.util.List;

/**
 * Pesti (2006): whole words where the speaker said them, else phones, chosen by their neighbours
 * and their place in the clause. Joins know the recording, the pitch and the kind of cut, and no
 * spectrum. Each half bears half of its phone's cost.
 */
final class PestiCosts implements Costs {
  private static final int MIN_CANDIDATES = 7;
  private static final int MAX_CANDIDATES = 80;
  private static final float MAX_TIMES_BEST = 3;
  private static final float MAX_TIMES_MEAN = 1.3f;
  private static final float GOOD_PHONE_COST = 300;
  private static final float WRONG_IDENTITY = 700;

  /** Pesti bounds neither the paths nor the candidates of a poor list. A server has to. */
  private static final int MAX_KEPT = 2 * MAX_CANDIDATES;

  private final Inventory inventory;
  private final Portraits portraits;
  private final int[] recordings;
  private final int[] hertz;
  private final float[][] substitutions;
  private final float[][] cuts;
  private final float wrongClause;
  private final float perPercent;
  private final float wrongSentenceEnd;
  private final float wordShare;
  private final float wrongWordBoundary;
  private final float sameRecording;
  private final float otherRecording;
  private final float perHertz;

  PestiCosts(Inventory inventory, Weights weights) {
    this.inventory = inventory;
    portraits = new Portraits(inventory);
    wrongClause = weights.get("pesti.clause");
    perPercent = weights.get("pesti.position.percent");
    wrongSentenceEnd = weights.get("pesti.sentence-end");
    wordShare = weights.get("pesti.word-share");
    wrongWordBoundary = weights.get("pesti.word-boundary");
    sameRecording = weights.get("pesti.join.same-recording");
    otherRecording = weights.get("pesti.join.other-recording");
    perHertz = weights.get("pesti.join.hertz");
    List<Phone> phones = inventory.phones();
    substitutions = new float[phones.size()][phones.size()];
    cuts = new float[phones.size()][phones.size()];
    for (Phone one : phones) {
      for (Phone other : phones) {
        substitutions[one.id()][other.id()] = substitution(one, other, weights);
        cuts[one.id()][other.id()] = cut(one, other, weights);
      }
    }
    Units units = inventory.units();
    recordings = new int[units.count() + 1];
    hertz = new int[units.count() + 1];
    int recording = 0;
    for (int unit = 0; unit < units.count(); unit++) {
      // Recordings begin and end with a silence, so two silences meet only between them.
      boolean silent = inventory.phoneAt(unit).isSilence();
      recording += silent && unit % 2 == 0 && inventory.phoneAt(unit - 1).isSilence() ? 1 : 0;
      recordings[unit] = recording;
      hertz[unit] = Math.round(Units.edgeHertz(units.edge(unit, Units.PITCH_AT)));
    }
  }

  private static float substitution(Phone one, Phone other, Weights weights) {
    if (one.equals(other)) {
      return 0;
    }
    boolean alike = PhoneClasses.substitutes(one, other);
    return weights.get(alike ? "pesti.neighbour.same-class" : "pesti.neighbour.other-class");
  }

  private static float cut(Phone one, Phone other, Weights weights) {
    if ((PhoneClasses.isNasal(one) && other.isObstruent())
        || (PhoneClasses.isNasal(other) && one.isObstruent())) {
      return weights.get("pesti.cut.small");
    }
    if (!one.voiced() || !other.voiced()) {
      return 0;
    }
    boolean glides = one.isSonorant() && other.isSonorant() && (one.isVowel() || other.isVowel());
    return weights.get(glides ? "pesti.cut.avoided" : "pesti.cut.other");
  }

  @Override
  public Shortlist best(HalfTarget target, Pruning pruning) {
    Portrait wanted = portraits.of(target);
    List<Portrait> all = portraits.serving(target);
    List<Portrait> ofWord =
        inventory.isRecorded(target)
            ? all.stream().filter(u -> isSameWord(wanted, u)).toList()
            : List.of();
    List<Portrait> pool = ofWord.isEmpty() ? all : ofWord;
    Shortlist best = new Shortlist(MAX_KEPT);
    float identity = inventory.isRecorded(target) && ofWord.isEmpty() ? WRONG_IDENTITY / 2 : 0;
    float sum = 0;
    for (Portrait unit : pool) {
      float cost = cost(wanted, unit) + identity;
      sum += cost;
      best.offer(unit.unit(), cost);
    }
    float limit = Math.min(MAX_TIMES_BEST * best.cost(0), MAX_TIMES_MEAN * sum / pool.size());
    int most =
        Math.min(best.size(), 2 * best.cost(0) > GOOD_PHONE_COST ? MAX_KEPT : MAX_CANDIDATES);
    int kept = Math.min(most, MIN_CANDIDATES);
    while (kept < most && best.cost(kept) <= limit) {
      kept++;
    }
    best.keep(kept);
    return best;
  }

  @Override
  public float targetCost(int unit, HalfTarget target) {
    Portrait wanted = portraits.of(target);
    Portrait recorded = portraits.of(unit);
    boolean intrudes = inventory.isRecorded(target) && !isSameWord(wanted, recorded);
    return cost(wanted, recorded) + (intrudes ? WRONG_IDENTITY / 2 : 0);
  }

  private float cost(Portrait wanted, Portrait unit) {
    float cost =
        substitutions[wanted.left().id()][unit.left().id()]
            + substitutions[wanted.right().id()][unit.right().id()];
    if (!wanted.bothKnown(unit)) {
      return cost / 2;
    }
    float prosody = prosody(wanted.context(), unit.context());
    if (isSameWord(wanted, unit)) {
      // A word pays for its place once, with its first phone.
      cost += wanted.context().inWord().isFirst() ? prosody : 0;
    } else {
      cost += wordShare * prosody;
      cost += wanted.context().inWord() == unit.context().inWord() ? 0 : wrongWordBoundary;
    }
    return cost / 2;
  }

  private float prosody(PhoneContext wanted, PhoneContext unit) {
    int percent =
        Math.abs(wanted.wordStartPercent() - unit.wordStartPercent())
            + Math.abs(wanted.wordEndPercent() - unit.wordEndPercent());
    return perPercent * percent
        + (clause(wanted.melody()) == clause(unit.melody()) ? 0 : wrongClause)
        + (endsSentence(wanted) == endsSentence(unit) ? 0 : wrongSentenceEnd);
  }

  /** A phrase's melody tells its place in the sentence. */
  private static Place clause(Melody melody) {
    return Place.of(melody == Melody.OPENING, melody.closes() || melody == Melody.QUESTION);
  }

  private static boolean endsSentence(PhoneContext context) {
    return context.inPhrase().isLast() && clause(context.melody()).isLast();
  }

  private static boolean isSameWord(Portrait wanted, Portrait unit) {
    return wanted.context().inWord() == unit.context().inWord()
        && wanted.context().word().equals(unit.context().word());
  }

  @Override
  public int beam(int candidates, Pruning pruning) {
    return Math.min(candidates, MAX_KEPT);
  }

  @Override
  public boolean mayCutBefore(HalfTarget target) {
    return !target.second()
        && (target.context().inWord().isFirst() || !inventory.isRecorded(target));
  }

  @Override
  public float cutBefore(HalfTarget target) {
    Phone before = target.second() ? target.phone() : target.near();
    return cuts[before.id()][target.phone().id()];
  }

  @Override
  public float mismatch(HalfTarget target, int end, int start) {
    boolean pitched = target.followsVoice() && hertz[end] != 0 && hertz[start] != 0;
    return (recordings[end] == recordings[start] ? sameRecording : otherRecording)
        + (pitched ? perHertz * Math.abs(hertz[end] - hertz[start]) : 0);
  }
}
