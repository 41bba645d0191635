package hu.bemondo.runtime.language.en;

import hu.bemondo.runtime.language.Phone;
import hu.bemondo.runtime.language.PhoneSet;
import hu.bemondo.runtime.language.Sound;
import hu.bemondo.runtime.language.en.pronunciation.Stress;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A sound with the phone whose units say it and, if it is a vowel, its stress. */
record Spoken(Sound sound, Phone phone, Stress stress) {
  private static final Pattern DIPHTHONG = Pattern.compile("(.?[aeoɔ])([ɪʊ])");
  private static final String NOT_SYLLABIC = "\u032F";
  private static final int LONGEST_SMALL_WORD = 2;

  /**
   * A diphthong becomes a vowel and a glide. The five of them can then share their beginnings and
   * ends, which a small corpus has in few contexts.
   */
  static List<Spoken> of(List<Sound> sounds, PhoneSet phones) {
    List<Spoken> spoken = new ArrayList<>();
    for (int i = 0; i < sounds.size(); i++) {
      Sound sound = sounds.get(i);
      Matcher diphthong = DIPHTHONG.matcher(sound.ipa());
      List<String> parts =
          diphthong.matches()
              ? List.of(diphthong.group(1), diphthong.group(2) + NOT_SYLLABIC)
              : List.of(sound.ipa());
      for (String ipa : parts) {
        Stress stress = Stress.of(ipa);
        String symbol = ipa.substring(stress.mark().length());
        Phone phone = phones.get(sharedWith(symbol, endsLongWord(sounds, i)));
        spoken.add(new Spoken(new Sound(ipa, sound.word(), sound.morpheme()), phone, stress));
      }
    }
    return spoken;
  }

  private static String sharedWith(String symbol, boolean endsLongWord) {
    return switch (symbol) {
      case "ɝ" -> "ɚ";
      // The end of Tampa is far more open than the vowel of "the".
      case "ə" -> endsLongWord ? "ʌ" : symbol;
      default -> symbol;
    };
  }

  private static boolean endsLongWord(List<Sound> sounds, int i) {
    int word = sounds.get(i).word();
    boolean ends = i + 1 == sounds.size() || sounds.get(i + 1).word() != word;
    return ends && i >= LONGEST_SMALL_WORD && sounds.get(i - LONGEST_SMALL_WORD).word() == word;
  }

  boolean isVowel() {
    return phone.isVowel();
  }

  boolean endsDiphthong() {
    return phone.symbol().endsWith(NOT_SYLLABIC);
  }

  boolean isInNumeral() {
    return sound.morpheme() != Sound.NO_MORPHEME;
  }

  int word() {
    return sound.word();
  }
}
