package dev.relevo.metrics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.relevo.grid.ByteGrid;
import dev.relevo.grid.Grids;
import dev.relevo.grid.Wrap;
import org.junit.jupiter.api.Test;

class LandmassesTest {
  private static final ByteGrid SEA =
      Grids.sea(
          """
      #~~#~~
      ~~~~~#
      ~##~~~
      ~~~#~~
      """);

  @Test
  void cornersCountAsContact() {
    var landmasses = new Landmasses(SEA, Wrap.NONE);
    assertThat(landmasses.count()).isEqualTo(4);
    assertThat(landmasses.at(1, 2)).isEqualTo(landmasses.at(3, 3));
    assertThat(landmasses.area(landmasses.at(1, 2))).isEqualTo(3);
    assertThat(landmasses.at(1, 0)).isEqualTo(-1);
  }

  @Test
  void landJoinsRoundWrappedEdges() {
    assertThat(new Landmasses(SEA, Wrap.X).count()).isEqualTo(3);
    assertThat(new Landmasses(SEA, Wrap.BOTH).count()).isEqualTo(2);
  }
}
