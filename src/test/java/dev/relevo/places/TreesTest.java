package dev.relevo.places;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.relevo.grid.ByteGrid;
import dev.relevo.grid.Shape;
import dev.relevo.grid.Wrap;
import dev.relevo.noise.Raster;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;

class TreesTest {
  @Test
  void treesKeepApartAndFollowTheirBiomesCover() {
    var shape = new Shape(200, 100, Wrap.X);
    var biomes = new ByteGrid(200, 100);
    Arrays.fill(biomes.cells(), 0, 10_000, (byte) 1);
    List<Tree> trees =
        new Trees(4, 7, Raster.of(shape)).plant(biomes, new float[] {0.25f, 1}, new BitSet());
    double dense = trees.stream().filter(tree -> tree.y() < 50).count();
    assertThat((trees.size() - dense) / dense).isCloseTo(0.25, within(0.06));
    for (Tree a : trees) {
      assertThat(trees)
          .allMatch(
              b ->
                  a.equals(b)
                      || Math.hypot(shape.shortestX(a.x() - b.x()), a.y() - b.y()) > 0.7 * 4 - 0.1);
    }
  }
}
