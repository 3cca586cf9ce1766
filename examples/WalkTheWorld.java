import dev.relevo.pipeline.Relevo;
import dev.relevo.pipeline.TerrainMap;
import dev.relevo.pipeline.World;
import dev.relevo.spec.Spec;
import dev.relevo.world.Feature;
import dev.relevo.world.Position;

/**
 * Asks for the land round a player who walks east: java -cp target/relevo.jar
 * examples/WalkTheWorld.java
 */
final class WalkTheWorld {
  private static final int CHUNK = 64;

  private WalkTheWorld() {}

  public static void main(String[] args) {
    World world = Relevo.world(Spec.preset("world").withSeed(7));
    Position start =
        world.locate(Feature.BEACH, new Position(world.size() / 2, world.size() / 2)).orElseThrow();

    // The same coasts, with dunes of our own instead of the built-in hills.
    World dunes =
        world.withRelief((x, y) -> 0.2 * Math.abs(StrictMath.sin((double) (x + y / 3) / 90)));

    for (long x = start.x(); x < start.x() + 5 * CHUNK; x += CHUNK) {
      TerrainMap chunk = dunes.window(x, start.y(), CHUNK, CHUNK);
      String biome = chunk.legend().get(chunk.biomes().get(0, 0) - 1).name();
      System.out.println(
          x + "," + start.y() + ": " + biome + " at height " + chunk.heights().get(0, 0));
    }
  }
}
