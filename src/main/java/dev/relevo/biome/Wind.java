package dev.relevo.biome;

import dev.relevo.grid.Curves;
import dev.relevo.grid.FloatGrid;
import dev.relevo.grid.Shape;
import dev.relevo.grid.Steps;
import dev.relevo.grid.Wrap;
import java.util.Arrays;

/** Air takes up water over the sea and rains it out over land, most where it climbs. */
final class Wind {
  /** Rates for each map side travelled. */
  private static final float EVAPORATION = 7;

  private static final float DRYING = 1;

  /**
   * The share of its water that air loses by climbing the whole relief, at the full rain shadow.
   */
  private static final float CLIMB_LOSS = 4;

  /** How much wetter a slope is that climbs the whole relief in one map side. */
  private static final float WINDWARD_GAIN = 0.09f;

  /** The humidity of the air that blows in over the border. */
  private static final float INFLOW = 0.85f;

  private final Shape shape;
  private final float[] relief;
  private final float[] humidity;
  private final FloatGrid wetness;
  private final float shadow;

  /** The step to the cell upwind, and its length in map sides. */
  private final int upX;

  private final int upY;
  private final float stride;

  private Wind(FloatGrid relief, Compass from, float shadow, Wrap wrap) {
    this.shape = Shape.of(relief, wrap);
    this.relief = relief.cells();
    this.shadow = shadow;
    humidity = new float[shape.cells()];
    Arrays.fill(humidity, INFLOW);
    wetness = new FloatGrid(shape.width(), shape.height());
    upX = Steps.dx(from.direction);
    upY = Steps.dy(from.direction);
    stride = Steps.length(from.direction) / shape.longSide();
  }

  /**
   * How wet each cell is, from 0 to about 1.
   *
   * @param relief heights from 0 at the shore to 1; negative at sea
   */
  static FloatGrid wetness(FloatGrid relief, Compass from, float shadow, Wrap wrap) {
    var wind = new Wind(relief, from, shadow, wrap);
    // On a wrapped map the air comes round again, so it takes a few laps to forget how it began.
    for (int lap = 0; lap < (wrap.x() ? 4 : 1); lap++) {
      for (int y = 0; y < relief.height(); y++) {
        wind.sweep(wind.upY > 0 ? relief.height() - 1 - y : y);
      }
    }
    return wind.wetness;
  }

  private void sweep(int y) {
    for (int i = 0; i < shape.width(); i++) {
      int x = upX > 0 ? shape.width() - 1 - i : i;
      int cell = y * shape.width() + x;
      int upwind = shape.cell(x + upX, y + upY);
      float air = upwind < 0 ? INFLOW : humidity[upwind];
      float climb = upwind < 0 ? 0 : Math.max(0, relief[cell]) - Math.max(0, relief[upwind]);
      if (relief[cell] < 0) {
        air += (1 - air) * Math.min(1, EVAPORATION * stride);
      } else {
        air /= 1 + DRYING * stride + CLIMB_LOSS * shadow * Math.max(0, climb);
      }
      humidity[cell] = air;
      wetness.cells()[cell] =
          air * Curves.clamp(1 + 2 * WINDWARD_GAIN * shadow * climb / stride, 0.6f, 1.7f);
    }
  }
}
