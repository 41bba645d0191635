package hu.bemondo.runtime.selection;

import org.jspecify.annotations.Nullable;

/**
 * The cheapest few paths up to one half-phone, each ending in another unit. Owned by one search.
 */
final class Beam {
  /** A way through the phrase so far, and what its last unit added. */
  record Path(int unit, float targetCost, float joinCost, float total, @Nullable Path before) {}

  private final Path[] paths;
  private int size;
  private float bar = Float.POSITIVE_INFINITY;

  Beam(int width) {
    paths = new Path[width];
  }

  /** The total that a newcomer has to beat. */
  float bar() {
    return bar;
  }

  void offer(int unit, float targetCost, float joinCost, @Nullable Path before) {
    float total = (before == null ? 0 : before.total()) + joinCost + targetCost;
    if (total >= bar) {
      return;
    }
    int place = 0;
    while (place < size && paths[place].unit() != unit) {
      place++;
    }
    if (place == size) {
      place = size < paths.length ? size++ : size - 1;
    } else if (paths[place].total() <= total) {
      return;
    }
    for (; place > 0 && paths[place - 1].total() > total; place--) {
      paths[place] = paths[place - 1];
    }
    paths[place] = new Path(unit, targetCost, joinCost, total, before);
    if (size == paths.length) {
      bar = paths[size - 1].total();
    }
  }

  int size() {
    return size;
  }

  /** Rank 0 is the cheapest. */
  Path path(int rank) {
    return paths[rank];
  }
}
