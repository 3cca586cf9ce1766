package dev.relevo.metrics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.relevo.grid.FloatGrid;
import dev.relevo.grid.Grids;
import dev.relevo.grid.Polyline;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class OutlinesTest {
  @Property(tries = 100, seed = "1")
  void ringsEncloseExactlyTheCellsOfTheSet(@ForAll long seed) {
    FloatGrid set = Grids.random(11, 8, 2, seed);
    List<Polyline> rings = Outlines.of((x, y) -> set.get(x, y) > 0, 0, 0, 11, 8);
    for (int y = 0; y < 8; y++) {
      for (int x = 0; x < 11; x++) {
        int winding = 0;
        for (Polyline ring : rings) {
          winding +=
              Outlines.encloses(ring, x + 0.5f, y + 0.5f)
                  ? (int) Math.signum(Outlines.area(ring))
                  : 0;
        }
        assertThat(winding).isEqualTo((int) set.get(x, y));
      }
    }
  }
}
