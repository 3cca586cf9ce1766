package dev.relevo.spec;

import dev.relevo.height.Generator;
import java.util.EnumSet;
import java.util.Set;

/**
 * The maps that a key has a say in.
 *
 * @param imported whether those made from a {@code heightmap} are among them
 */
record Scope(Set<Generator> generators, boolean imported) {
  static final Scope ALL = new Scope(EnumSet.allOf(Generator.class), true);

  static Scope only(Generator first, Generator... more) {
    return new Scope(EnumSet.of(first, more), false);
  }

  Scope without(Generator generator) {
    var fewer = EnumSet.copyOf(generators);
    fewer.remove(generator);
    return new Scope(fewer, imported);
  }

  boolean covers(Generator generator, boolean fromFile) {
    return fromFile ? imported : generators.contains(generator);
  }
}
