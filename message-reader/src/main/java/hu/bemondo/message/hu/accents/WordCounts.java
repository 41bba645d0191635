package hu.bemondo.message.hu.accents;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * How often each word was seen with each pattern of accents. The words themselves are not kept.
 *
 * <pre>
 * | fingerprint of the plain word: 44 bits      | accents: 12 | log count: 8 |
 * | fingerprint of a root: 32 | paradigm: 12    | accents: 12 | log count: 8 |
 * </pre>
 */
final class WordCounts {
  static final int PARADIGMS = 1 << 12;

  private static final int MAX_ENTRIES = 1 << 24;
  private static final int PATTERNS = 1 << 12;
  private static final int PARADIGM_SHIFT = 20;
  private static final long FINGERPRINT = -1L << PARADIGM_SHIFT;
  private static final long ROOT_FINGERPRINT = -1L << Integer.SIZE;
  private static final int COUNT_MASK = 0xFF;
  private static final double STEPS_PER_DOUBLING = 10;
  private static final int STEP_OF_ONE = 50;

  private static final double[] COUNTS =
      IntStream.rangeClosed(0, COUNT_MASK)
          .mapToDouble(step -> StrictMath.pow(2, (step - STEP_OF_ONE) / STEPS_PER_DOUBLING))
          .toArray();

  record Root(String form, int paradigm, double count) {}

  private final long[] sorted;

  private WordCounts(long[] sorted) {
    this.sorted = sorted;
  }

  static WordCounts empty() {
    return new WordCounts(new long[0]);
  }

  List<Candidate> forms(Vocabulary vocabulary, String plain) {
    return find(vocabulary.hash(plain) & FINGERPRINT, plain);
  }

  List<Candidate> endings(int paradigm, String plain) {
    return find(Vocabulary.ENDINGS.hash(paradigm, plain) & FINGERPRINT, plain);
  }

  List<Root> roots(String plain) {
    long key = Vocabulary.ROOTS.hash(plain) & ROOT_FINGERPRINT;
    List<Root> roots = new ArrayList<>();
    for (int i = first(key); i < sorted.length && (sorted[i] & ROOT_FINGERPRINT) == key; i++) {
      roots.add(
          new Root(spell(plain, sorted[i]), (int) sorted[i] >>> PARADIGM_SHIFT, count(sorted[i])));
    }
    return roots;
  }

  private List<Candidate> find(long key, String plain) {
    List<Candidate> forms = new ArrayList<>();
    for (int i = first(key); i < sorted.length && (sorted[i] & FINGERPRINT) == key; i++) {
      forms.add(new Candidate(spell(plain, sorted[i]), count(sorted[i])));
    }
    return forms;
  }

  private int first(long key) {
    int found = Arrays.binarySearch(sorted, key);
    return found < 0 ? -found - 1 : found;
  }

  boolean has(Vocabulary vocabulary, String plain) {
    return !forms(vocabulary, plain).isEmpty();
  }

  /** Byte by byte across all entries, as like bytes side by side compress far better. */
  void write(DataOutputStream out) throws IOException {
    out.writeInt(sorted.length);
    byte[] plane = new byte[sorted.length];
    for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
      for (int i = 0; i < plane.length; i++) {
        plane[i] = (byte) (sorted[i] >>> shift);
      }
      out.write(plane);
    }
  }

  static WordCounts read(DataInputStream in) throws IOException {
    int size = in.readInt();
    if (size < 0 || size > MAX_ENTRIES) {
      throw new IOException("impossible number of words");
    }
    // The first plane shows that the size is true before much memory is taken.
    byte[] plane = in.readNBytes(size);
    long[] sorted = new long[plane.length];
    for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
      if (shift > 0) {
        in.readFully(plane);
      }
      for (int i = 0; i < plane.length; i++) {
        sorted[i] |= (plane[i] & 0xFFL) << shift;
      }
    }
    return new WordCounts(sorted);
  }

  private static double count(long entry) {
    return COUNTS[(int) entry & COUNT_MASK];
  }

  private static String spell(String plain, long entry) {
    char[] letters = plain.toCharArray();
    int rest = ((int) entry >>> Byte.SIZE) % PATTERNS;
    for (int i = 0; i < letters.length; i++) {
      String variants = Vowels.variants(letters[i]);
      if (!variants.isEmpty()) {
        letters[i] = variants.charAt(rest % variants.length());
        rest /= variants.length();
      }
    }
    return new String(letters);
  }

  /** Adds to existing counts. */
  static final class Builder {
    private final Map<Long, Double> counts = new HashMap<>();

    Builder(WordCounts base) {
      for (long entry : base.sorted) {
        counts.put(entry & ~COUNT_MASK, count(entry));
      }
    }

    void add(Vocabulary vocabulary, String form, double count) {
      put(vocabulary.hash(Vowels.strip(form)) & FINGERPRINT, form, count);
    }

    void addEnding(int paradigm, String form, double count) {
      put(Vocabulary.ENDINGS.hash(paradigm, Vowels.strip(form)) & FINGERPRINT, form, count);
    }

    void addRoot(int paradigm, String form, double count) {
      long key = Vocabulary.ROOTS.hash(Vowels.strip(form)) & ROOT_FINGERPRINT;
      put(key | ((long) paradigm << PARADIGM_SHIFT), form, count);
    }

    /** A word whose accents do not fit, which takes seven vowels or more, is left out. */
    private void put(long key, String form, double count) {
      long pattern = 0;
      for (int i = form.length() - 1; i >= 0 && pattern < PATTERNS; i--) {
        String variants = Vowels.variants(Vowels.strip(form.charAt(i)));
        if (!variants.isEmpty()) {
          pattern = pattern * variants.length() + variants.indexOf(form.charAt(i));
        }
      }
      if (pattern < PATTERNS) {
        counts.merge(key | (pattern << Byte.SIZE), count, Double::sum);
      }
    }

    WordCounts build() {
      return new WordCounts(
          counts.entrySet().stream()
              .mapToLong(entry -> entry.getKey() | step(entry.getValue()))
              .sorted()
              .toArray());
    }

    private static long step(double count) {
      long step = Math.round(StrictMath.log(count) / StrictMath.log(2) * STEPS_PER_DOUBLING);
      return Math.max(0, Math.min(COUNT_MASK, step + STEP_OF_ONE));
    }
  }
}
