package dev.relevo.height;

import dev.relevo.grid.Curves;
import dev.relevo.grid.Dice;
import dev.relevo.grid.FloatGrid;
import dev.relevo.grid.Hash;
import dev.relevo.grid.PerThread;
import dev.relevo.grid.Rows;
import dev.relevo.grid.Shape;
import dev.relevo.noise.Fbm;
import dev.relevo.noise.NoiseSettings;
import dev.relevo.noise.Raster;
import dev.relevo.noise.Warp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Many random lines, each of which lifts one side, by less and less. Leaves scarps. Cannot wrap.
 */
public final class Faults {
  /** As shares of the longer side: how wide a scarp is, and how far the lines are bent. */
  private static final double SCARP_WIDTH = 0.006;

  private static final double BEND = 0.09;

  /** How fast the lifts shrink: the last is this share of the first. */
  private static final double LAST_LIFT = 0.04;

  /** Fine noise, as a share of the first lift. */
  private static final float ROUGHNESS = 0.9f;

  /** The ground is lifted by {@code lift} times perX x + perY y + offset, limited to 0..1. */
  private record Fault(double perX, double perY, double offset, float lift) {}

  private Faults() {}

  /** Not yet stretched. */
  public static FloatGrid of(int count, long seed, Shape shape) {
    double perSide = (double) shape.width() / shape.longSide();
    var bend =
        new Warp(
            NoiseSettings.perlin(6, 4 * perSide, 0.5),
            BEND * shape.shortSide(),
            Hash.stream(seed, "bend"),
            shape);
    int margin = bend.margin();
    List<Fault> faults = draw(count, new Dice(Hash.stream(seed, "faults")), shape);
    var straight = new FloatGrid(shape.width() + 2 * margin, shape.height() + 2 * margin);
    var scratch = new PerThread<>(() -> new float[straight.width() + 1]);
    var noise =
        new Fbm(
            NoiseSettings.perlin(7, 8 * perSide, 0.5),
            Hash.stream(seed, "rough"),
            Raster.of(shape).grown(margin));
    straight.editRows(
        (y, row) -> {
          noise.row(y, row);
          Rows.scale(row, ROUGHNESS, 0);
          float[] jumps = scratch.get();
          Arrays.fill(jumps, 0);
          for (Fault fault : faults) {
            cross(
                fault,
                fault.perX * (0.5 - margin) + fault.perY * (y + 0.5 - margin) + fault.offset,
                row,
                jumps);
          }
          float level = 0;
          for (int x = 0; x < row.length; x++) {
            level += jumps[x];
            row[x] += level;
          }
        });
    return bend.applyWithMargin(straight);
  }

  private static List<Fault> draw(int count, Dice dice, Shape shape) {
    double width = SCARP_WIDTH * shape.longSide();
    var faults = new ArrayList<Fault>();
    for (int i = 0; i < count; i++) {
      // Facing east always, and lifting or lowering, covers every line and side.
      double angle = dice.between(-1.57, 1.57);
      double perX = StrictMath.cos(angle) / width;
      double perY = StrictMath.sin(angle) / width;
      double offset =
          -perX * dice.between(0, shape.width()) - perY * dice.between(0, shape.height());
      double lift = 1 / (1 + (1 / LAST_LIFT - 1) * i / count);
      faults.add(new Fault(perX, perY, offset, (float) (dice.chance(0.5) ? lift : -lift)));
    }
    return faults;
  }

  /** Adds the scarp itself to the row, and the level beyond it as one jump. */
  private static void cross(Fault fault, double atStart, float[] row, float[] jumps) {
    int foot = Curves.clamp((int) Math.ceil(-atStart / fault.perX), 0, row.length);
    int top = Curves.clamp((int) Math.ceil((1 - atStart) / fault.perX), 0, row.length);
    for (int x = foot; x < top; x++) {
      row[x] += fault.lift * (float) (atStart + fault.perX * x);
    }
    jumps[top] += fault.lift;
  }
}
