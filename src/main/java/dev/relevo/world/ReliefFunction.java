package dev.relevo.world;

/** The height of a world's land. Coasts, beaches and river valleys are then cut into it. */
@FunctionalInterface
public interface ReliefFunction {
  /**
   * From 0, the lowlands, to 1, the highest peaks. It must depend on the cell alone, and be safe
   * for threads.
   */
  double at(long x, long y);
}
