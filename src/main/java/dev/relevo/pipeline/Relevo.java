package dev.relevo.pipeline;

import dev.relevo.height.Generator;
import dev.relevo.spec.Keys;
import dev.relevo.spec.Spec;

/**
 * Makes maps.
 *
 * <pre>{@code
 * TerrainMap map = Relevo.generate(Spec.preset("classic").withSeed(7));
 * float height = map.heights().get(10, 20);
 * }</pre>
 */
public final class Relevo {
  private Relevo() {}

  /**
   * The map of a spec. Its input files are read now; its layers are computed when first asked for.
   *
   * @throws BadInputException if an input file is missing or damaged
   * @throws ResourceException if the map cannot fit in memory
   */
  public static TerrainMap generate(Spec spec) {
    return spec.get(Keys.GENERATOR) == Generator.SIDEVIEW
        ? new SideViewMap(spec)
        : new Pipeline(spec, Inputs.of(spec));
  }
}
