package dev.relevo.grid;

/** Disjoint sets of the numbers below a count. A set is known by its smallest member. */
public final class UnionFind {
  private final int[] parents;

  public UnionFind(int count) {
    parents = new int[count];
    for (int i = 0; i < count; i++) {
      parents[i] = i;
    }
  }

  public int find(int member) {
    int at = member;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }

  /** Joins two sets, and tells whether they were apart. */
  public boolean union(int a, int b) {
    int first = find(a);
    int second = find(b);
    parents[Math.max(first, second)] = Math.min(first, second);
    return first != second;
  }
}
