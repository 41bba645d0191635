package hu.bemondo.runtime.language.hu;

import hu.bemondo.runtime.data.DataFile.Row;
import hu.bemondo.runtime.language.Phone;
import hu.bemondo.runtime.language.Sound;
import java.util.List;

/** Durations for dictation: each phone's own, changed by its neighbours and place. */
final class Timing {
  static final String LENGTH_MARK = "ː";

  private static final double IN_CLUSTER = 0.85;
  private static final double LAST_VOWEL = 1.12;
  private static final double LAST_PHONE = 1.2;

  /** After a pause a short h is taken for a burst, and hét for két. */
  private static final double FIRST_BREATH = 1.3;

  /** These two are weak, and no vowel follows to show what they were. */
  private static final double LAST_TRILL_OR_FRICATIVE = 1.5;

  /** Short phrases are said more slowly than long ones, between these two factors. */
  private static final double SHORT_PHRASE = 1.1;

  private static final double LONG_PHRASE = 0.82;

  private static final double SPEED_UP_PER_PHONE = 0.009;

  private final double[] shortMillis;
  private final double[] longMillis;

  /** From the phone table, whose rows follow silence in the order of the phones' ids. */
  Timing(List<Row> table) {
    shortMillis = new double[table.size() + 1];
    longMillis = new double[table.size() + 1];
    for (int i = 0; i < table.size(); i++) {
      shortMillis[i + 1] = Double.parseDouble(table.get(i).field(6));
      longMillis[i + 1] = Double.parseDouble(table.get(i).field(7));
    }
  }

  double[] durations(List<Sound> sounds, List<Phone> phones) {
    double[] millis = new double[phones.size()];
    double tempo = Math.max(LONG_PHRASE, SHORT_PHRASE - SPEED_UP_PER_PHONE * millis.length);
    boolean vowelFollows = false;
    for (int i = millis.length - 1; i >= 0; i--) {
      Phone phone = phones.get(i);
      boolean isLong = sounds.get(i).ipa().endsWith(LENGTH_MARK);
      millis[i] = tempo * (isLong ? longMillis : shortMillis)[phone.id()];
      if (phone.isVowel()) {
        millis[i] *= vowelFollows ? 1 : LAST_VOWEL;
        vowelFollows = true;
      } else if (isConsonant(phones, i - 1) || isConsonant(phones, i + 1)) {
        millis[i] *= phone.isObstruent() ? IN_CLUSTER : 1;
      }
      if (i == 0 && phone.isBreath()) {
        millis[i] *= FIRST_BREATH;
      }
      if (i == millis.length - 1) {
        boolean weak =
            phone.manner() == Phone.Manner.TRILL || phone.manner() == Phone.Manner.FRICATIVE;
        millis[i] *= weak ? LAST_TRILL_OR_FRICATIVE : LAST_PHONE;
      }
    }
    return millis;
  }

  private static boolean isConsonant(List<Phone> phones, int index) {
    return index >= 0 && index < phones.size() && !phones.get(index).isVowel();
  }
}
