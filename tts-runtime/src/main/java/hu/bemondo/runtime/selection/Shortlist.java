package hu.bemondo.runtime.selection;

/** Keeps the cheapest few of many ids, in order of cost. Owned by one search. */
final class Shortlist {
  private final int[] ids;
  private final float[] costs;
  private int size;

  Shortlist(int capacity) {
    ids = new int[capacity];
    costs = new float[capacity];
  }

  /** The cost that a newcomer has to beat. */
  float bar() {
    return size < ids.length ? Float.POSITIVE_INFINITY : costs[size - 1];
  }

  void offer(int id, float cost) {
    if (cost >= bar()) {
      return;
    }
    int place = size < ids.length ? size++ : size - 1;
    while (place > 0 && costs[place - 1] > cost) {
      ids[place] = ids[place - 1];
      costs[place] = costs[place - 1];
      place--;
    }
    ids[place] = id;
    costs[place] = cost;
  }

  /** Drops all but the cheapest few. */
  void keep(int count) {
    size = Math.min(size, count);
  }

  int size() {
    return size;
  }

  int id(int rank) {
    return ids[rank];
  }

  float cost(int rank) {
    return costs[rank];
  }
}
