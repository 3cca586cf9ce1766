package dev.relevo.water;

import static org.assertj.core.api.Assertions.assertThat;

import dev.relevo.grid.FloatGrid;
import dev.relevo.grid.Grids;
import dev.relevo.grid.Rows;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SeaTest {
  @Property(tries = 100, seed = "1")
  void aShareOfLandIsMetToTheCell(@ForAll long seed, @ForAll @IntRange(max = 100) int percent) {
    FloatGrid heights = Grids.random(20, 10, 1 << 24, seed);
    heights.editRows((y, row) -> Rows.scale(row, 1, -(1 << 23)));
    Sea sea = Sea.below(heights, Sea.levelForLand(heights, percent / 100.0));
    assertThat(sea.mask().histogram()[Water.LAND]).isEqualTo(2 * percent);
  }
}
