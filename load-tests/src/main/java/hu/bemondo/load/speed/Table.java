package hu.bemondo.load.speed;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Columns of text: the first flush left, the others flush right. */
final class Table {
  private final List<List<String>> rows = new ArrayList<>();

  Table(String... headings) {
    add(headings);
  }

  static String number(double value, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f", value);
  }

  void add(String... cells) {
    rows.add(List.of(cells));
  }

  String text() {
    String layout =
        IntStream.range(0, rows.get(0).size())
            .mapToObj(column -> (column == 0 ? "%-" : "%") + width(column) + "s")
            .collect(Collectors.joining("  "));
    return rows.stream()
        .map(row -> layout.formatted(row.toArray()).stripTrailing())
        .collect(Collectors.joining("\n"));
  }

  private int width(int column) {
    return rows.stream().mapToInt(row -> row.get(column).length()).reduce(1, Math::max);
  }
}
