package dev.relevo.biome;

import dev.relevo.grid.Field;
import dev.relevo.grid.RowField;
import dev.relevo.grid.Rows;
import dev.relevo.grid.Shape;
import dev.relevo.grid.Wrap;

/**
 * The climate of each cell.
 *
 * @param temperature the yearly mean in degrees Celsius
 * @param moisture from 0, arid, to 1, soaked
 */
public record Climate(Field temperature, Field moisture) {
  /**
   * The water that each cell sheds: 1 at a moisture of 0.5. Dry ground soaks up most of what it
   * gets.
   */
  public Field runoff() {
    return new RowField(
        Shape.of(moisture, Wrap.NONE),
        (y, row) -> {
          moisture.row(y, row);
          Rows.multiply(row, row);
          Rows.scale(row, 3.6f, 0.1f);
        });
  }
}
