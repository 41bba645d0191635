package hu.bemondo.number.hu;

import hu.bemondo.number.Spellings;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The days of the week, and how opening hours write them. */
enum Weekday {
  MONDAY("hétfő", "hétfőn", "h he hetf"),
  TUESDAY("kedd", "kedden", "k ke"),
  WEDNESDAY("szerda", "szerdán", "sze szer"),
  THURSDAY("csütörtök", "csütörtökön", "cs csu csut"),
  FRIDAY("péntek", "pénteken", "p pe pen pent"),
  SATURDAY("szombat", "szombaton", "sz szo szom szomb"),
  SUNDAY("vasárnap", "vasárnap", "v va vas");

  private static final Map<String, Weekday> WRITTEN = new HashMap<>();

  static {
    for (Weekday day : values()) {
      WRITTEN.put(Spellings.folded(day.plain), day);
      WRITTEN.put(Spellings.folded(day.on), day);
      for (String abbreviation : day.abbreviations.split(" ", -1)) {
        WRITTEN.put(abbreviation, day);
      }
    }
  }

  final String plain;

  /** <i>On Monday</i>. */
  final String on;

  private final String abbreviations;

  Weekday(String plain, String on, String abbreviations) {
    this.plain = plain;
    this.on = on;
    this.abbreviations = abbreviations;
  }

  /** The day of a name or an abbreviation, in any case and with or without accents. */
  static @Nullable Weekday of(String word) {
    return WRITTEN.get(Spellings.folded(word));
  }

  boolean isAbbreviatedAs(String word) {
    return word.length() < plain.length();
  }
}
