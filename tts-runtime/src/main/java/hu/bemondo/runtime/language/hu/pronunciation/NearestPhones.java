package hu.bemondo.runtime.language.hu.pronunciation;

import hu.bemondo.runtime.data.DataFile;
import java.util.HashMap;
import java.util.Map;

/** Reads IPA of any language as the Hungarian phones nearest to it. */
final class NearestPhones {
  private final Map<Character, String> substitutes = new HashMap<>();

  NearestPhones() {
    for (DataFile.Row row : DataFile.resource(NearestPhones.class, "foreign-phones.tsv")) {
      String phones = Phones.parse(row.field(1), row);
      row.field(0).chars().forEach(symbol -> substitutes.put((char) symbol, phones));
    }
  }

  /** Stress, tone and other marks are passed over, so the result may be empty. */
  String of(String ipa) {
    if (ipa.isEmpty()) {
      return ipa;
    }
    StringBuilder phones = new StringBuilder();
    char lengthenable = 0;
    for (char symbol : Phones.joinAffricates(ipa.replace('\u035C', '\u0361')).toCharArray()) {
      if (lengthenable != 0 && (symbol == Phones.LENGTH || symbol == ':')) {
        phones.append(Phones.isVowel(lengthenable) ? Phones.LENGTH : lengthenable);
        lengthenable = 0;
      } else if (Phones.isPhone(symbol) || substitutes.containsKey(symbol)) {
        phones.append(substitutes.getOrDefault(symbol, String.valueOf(symbol)));
        char last = phones.charAt(phones.length() - 1);
        lengthenable = last == Phones.LENGTH ? 0 : last;
      }
    }
    return phones.toString();
  }
}
