package example;

import dev.relevo.format.MapFiles;
import dev.relevo.pipeline.Relevo;
import dev.relevo.pipeline.TerrainMap;
import dev.relevo.places.Settlement;
import dev.relevo.spec.Spec;

/** Makes an island, lists its settlements and saves it for Tiled. */
public final class Level {
  private Level() {}

  public static void main(String[] args) {
    TerrainMap map = Relevo.generate(Spec.preset("island").withSeed(7).withSize(256, 256));
    for (Settlement place : map.settlements()) {
      System.out.println(place.name() + " at height " + map.heights().get(place.x(), place.y()));
    }
    MapFiles.write(map, "target/level.tmx");
  }
}
