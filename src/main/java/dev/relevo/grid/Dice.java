package dev.relevo.grid;

/** A sequence of hashes for work that is done in one fixed order. Never shared between threads. */
public final class Dice {
  private final long seed;
  private long throwsMade;

  /** {@code seed} must be a hash already, such as a {@link Hash#stream}. */
  public Dice(long seed) {
    this.seed = seed;
  }

  public long next() {
    return Hash.of(seed, throwsMade++);
  }

  public int below(int bound) {
    return Hash.below(next(), bound);
  }

  public double between(double low, double high) {
    return low + (high - low) * Hash.unit(next());
  }

  public boolean chance(double probability) {
    return Hash.unit(next()) < probability;
  }
}
