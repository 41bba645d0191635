package hu.bemondo.runtime.language.hu.pronunciation;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;

/** Values grouped by one symbol each, in their given order. Look-ups neither hash nor box. */
final class SymbolIndex<T> {
  private final T[][] groups;
  private final T[] none;

  /** Groups are arrays, as a list's iterator would cost more than most rules do. */
  SymbolIndex(List<T> values, ToIntFunction<T> symbolOf, IntFunction<T[]> newArray) {
    SortedMap<Integer, List<T>> bySymbol = new TreeMap<>();
    for (T value : values) {
      bySymbol.computeIfAbsent(symbolOf.applyAsInt(value), any -> new ArrayList<>()).add(value);
    }
    none = newArray.apply(0);
    @SuppressWarnings("unchecked") // It is made for the class of the groups.
    T[][] table =
        (T[][]) Array.newInstance(none.getClass(), values.isEmpty() ? 0 : bySymbol.lastKey() + 1);
    Arrays.fill(table, none);
    bySymbol.forEach((symbol, group) -> table[symbol] = group.toArray(newArray));
    groups = table;
  }

  /** Shared, so it must not be changed. */
  T[] get(char symbol) {
    return symbol < groups.length ? groups[symbol] : none;
  }
}
