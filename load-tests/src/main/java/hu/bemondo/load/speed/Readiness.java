package hu.bemondo.load.speed;

import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How soon the server had each record's first spoken phrase ready, by its own histogram.
 *
 * @param shareByMs for each bound, the share of records that were ready within it
 */
record Readiness(SortedMap<Integer, Double> shareByMs) {
  private static final Pattern BUCKET =
      Pattern.compile("(?m)^bemondo_first_sound_seconds_bucket\\{le=\"([\\d.]+)\"} (\\d+)");

  /** From two scrapes of {@code /metrics}. A record that was never spoken is within no bound. */
  static Readiness between(String before, String after, int records) {
    SortedMap<Integer, Long> earlier = counts(before);
    SortedMap<Integer, Double> shares = new TreeMap<>();
    counts(after)
        .forEach(
            (millis, count) ->
                shares.put(millis, (double) (count - earlier.getOrDefault(millis, 0L)) / records));
    return new Readiness(shares);
  }

  private static SortedMap<Integer, Long> counts(String scrape) {
    SortedMap<Integer, Long> counts = new TreeMap<>();
    for (Matcher bucket = BUCKET.matcher(scrape); bucket.find(); ) {
      int millis = (int) Math.round(1000 * Double.parseDouble(bucket.group(1)));
      counts.put(millis, Long.parseLong(bucket.group(2)));
    }
    return counts;
  }

  /** The lowest bound that holds this share of the records, such as "≤ 3". */
  String bound(double share) {
    return shareByMs.entrySet().stream()
        .filter(bucket -> bucket.getValue() >= share)
        .map(bucket -> "≤ " + bucket.getKey())
        .findFirst()
        .orElse("-");
  }
}
