import dev.relevo.pipeline.Relevo;
import dev.relevo.pipeline.TerrainMap;
import dev.relevo.pipeline.World;
import dev.relevo.spec.Spec;
import dev.relevo.world.Feature;
import dev.relevo.world.Position;

/**
 * Prints the seconds that 300 windows of 256 x 256 take once warm: height and biome, each on a
 * coast.
 */
final class Windows {
  private static final int WINDOWS = 300;

  private Windows() {}

  public static void main(String[] args) {
    World world = Relevo.world(Spec.preset("world"));
    var coasts = new Position[WINDOWS];
    var near = new Position(world.size() / 2, world.size() / 2);
    for (int i = 0; i < WINDOWS; i++) {
      coasts[i] = world.locate(Feature.COAST, near).orElseThrow();
      near = new Position(coasts[i].x() + 700, coasts[i].y() + 900);
    }
    long start = 0;
    for (int round = 0; round < 3; round++) {
      start = System.nanoTime();
      for (Position coast : coasts) {
        TerrainMap window = world.window(coast.x() - 128, coast.y() - 128, 256, 256);
        window.heights();
        window.biomes();
      }
    }
    System.out.println((System.nanoTime() - start) / 1e9);
  }
}
