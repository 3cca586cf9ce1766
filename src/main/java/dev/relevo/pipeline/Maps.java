package dev.relevo.pipeline;

import dev.relevo.height.Generator;
import dev.relevo.spec.Keys;
import dev.relevo.spec.Spec;
import dev.relevo.spec.Window;
import java.util.Optional;

/** Picks the kind of map that a spec asks for. */
public final class Maps {
  private Maps() {}

  /**
   * The map of the spec's own seed, whether it meets {@code require} or not. No cell is computed
   * yet.
   */
  public static TerrainMap of(Spec spec) {
    if (spec.generator() == Generator.WORLD) {
      var world = new World(spec);
      return world.window(world.defaultWindow(), world.defaultStep());
    }
    TerrainMap map =
        spec.isSideView() ? new SideViewMap(spec) : new Pipeline(spec, Inputs.of(spec));
    Optional<Window> window = spec.get(Keys.WINDOW);
    return window.isPresent() ? MapPart.of(map, window.get()) : map;
  }
}
