package dev.relevo.places;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.relevo.grid.Grids;
import dev.relevo.grid.Shape;
import dev.relevo.grid.Steps;
import dev.relevo.grid.Wrap;
import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PathFinderTest {
  @Property(tries = 60, seed = "1")
  void findsTheCostThatRelaxationFinds(@ForAll long seed, @ForAll Wrap wrap) {
    var shape = new Shape(13, 9, wrap);
    float[] tolls = Grids.random(13, 9, 20, seed).cells();
    var ground =
        new PathFinder.Ground() {
          @Override
          public int slots() {
            return tolls.length;
          }

          @Override
          public int slot(int cell) {
            return cell;
          }

          @Override
          public float cost(int from, int to, int direction) {
            return (float) shape.distance(from, to) + tolls[to];
          }
        };
    var least = new double[tolls.length];
    Arrays.fill(least, 1, least.length, Double.MAX_VALUE);
    var steps = new Steps(shape);
    for (int i = 0; i < 40 * tolls.length * Steps.DIRECTIONS; i++) {
      int cell = i / 8 % tolls.length;
      int next = steps.neighbour(cell, i % 8);
      least[next] = Math.min(least[next], least[cell] + ground.cost(cell, next, i % 8));
    }
    int[] path = PathFinder.find(shape, ground, 0, 73, 1);
    assertThat(
            IntStream.range(1, path.length)
                .mapToDouble(i -> ground.cost(path[i - 1], path[i], 0))
                .sum())
        .isCloseTo(least[73], within(1e-3));
  }
}
