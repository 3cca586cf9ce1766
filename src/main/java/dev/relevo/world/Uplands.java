package dev.relevo.world;

import dev.relevo.grid.Curves;
import dev.relevo.grid.Field;
import dev.relevo.grid.Hash;
import dev.relevo.grid.PerThread;
import dev.relevo.grid.RowField;
import dev.relevo.grid.Rows;
import dev.relevo.noise.Spectrum;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * A world's own relief, from 0 to 1: plains where a regional field is low, then hills and plateaus,
 * then ranges. Valleys of two sizes cut a range into massifs, and crags grow with the height.
 */
final class Uplands {
  /** Octaves of the regional field at both ends of its spectrum are this much stronger. */
  private static final double LOCAL_BOOST = 1.8;

  private static final double CONTINENTAL_BOOST = 2;

  /** A mountain narrower than this many samples would only be grain. */
  private static final int VISIBLE_SAMPLES = 32;

  /**
   * What stands for mountains that are too small to see: more than their mean, since one sees their
   * crests.
   */
  private static final float SKYLINE = 0.68f;

  private final float lift;
  private final int mountain;
  private final Spectrum regions;
  private final Spectrum valleys;
  private final Spectrum glens;
  private final Spectrum crags;

  Uplands(WorldSettings settings, long seed) {
    lift = (float) (settings.mountains() - 0.5);
    mountain = settings.mountainExponent();
    regions =
        new Spectrum(
            Hash.stream(seed, "regions"),
            true,
            mountain + 1,
            settings.continentExponent(),
            everyZoom(mountain + 1, settings.continentExponent()));
    valleys = Spectrum.halving(Hash.stream(seed, "valleys"), false, mountain - 5, mountain + 1);
    glens = Spectrum.halving(Hash.stream(seed, "glens"), false, mountain - 5, mountain - 1);
    crags = Spectrum.halving(Hash.stream(seed, "crags"), true, 0, mountain - 1);
  }

  /**
   * Amplitudes whose squares sum to 1. Every zoom has some, and the most goes to what a player
   * walks through and to what the overview shows.
   */
  static IntToDoubleFunction everyZoom(int shortest, int longest) {
    IntToDoubleFunction weight =
        exponent ->
            1
                + LOCAL_BOOST * Math.max(0, 1 - Math.abs(exponent - shortest - 1.5) / 4)
                + CONTINENTAL_BOOST * Math.max(0, 1 - (longest - exponent) / 4.0);
    double squares = 0;
    for (int exponent = shortest; exponent <= longest; exponent++) {
      squares += weight.applyAsDouble(exponent) * weight.applyAsDouble(exponent);
    }
    double norm = Math.sqrt(squares);
    return exponent -> weight.applyAsDouble(exponent) / norm;
  }

  Field field(Sampling at) {
    Field region = at.sum(regions, true, (x, y) -> lift);
    List<Field> details =
        List.of(
            at.sum(valleys, false, (x, y) -> 0),
            at.sum(glens, false, (x, y) -> 0),
            at.sum(crags, false, (x, y) -> 0));
    float visible =
        at.blur() == 0
            ? 1
            : Curves.smoothstep(
                0.25f, 1.5f, Math.scalb(1f, mountain - at.blur()) / VISIBLE_SAMPLES);
    var scratch = new PerThread<>(() -> new float[details.size()][at.raster().width()]);
    return new RowField(
        at.raster().shape(),
        (y, row) -> {
          float[][] rows = scratch.get();
          region.row(y, row);
          for (int i = 0; i < rows.length; i++) {
            details.get(i).row(y, rows[i]);
          }
          toMassifs(rows[0], rows[1], rows[2]);
          Rows.scale(rows[0], visible, SKYLINE * (1 - visible));
          combine(row, rows[0]);
        });
  }

  /**
   * Leaves in {@code valleys} the height of the mountains, from 0 on a valley's floor to about 1.
   */
  private static void toMassifs(float[] valleys, float[] glens, float[] crags) {
    for (int x = 0; x < valleys.length; x++) {
      float away = Math.abs(valleys[x]);
      valleys[x] = 0.12f + 1.9f * away * away / (0.08f + away) / (0.75f + away);
    }
    for (int x = 0; x < valleys.length; x++) {
      valleys[x] *= 0.72f + 0.55f * Math.abs(glens[x]) + 0.42f * crags[x];
    }
  }

  private static void combine(float[] regions, float[] massifs) {
    for (int x = 0; x < regions.length; x++) {
      float region = regions[x];
      float rise = 4.5f * Curves.positive(region + 0.01f);
      float range = rise * rise / (1 + rise * rise);
      float upland = 0.5f + 0.5f * region / (0.3f + Math.abs(region));
      float plateau =
          0.07f * Curves.smoothstep(-0.1f, -0.085f, region + 0.16f * (massifs[x] - SKYLINE));
      float height =
          0.12f * upland
              + plateau
              + 0.22f * upland * upland * massifs[x]
              + range * (0.1f + 0.68f * massifs[x]);
      regions[x] = height / (float) Math.sqrt(Math.sqrt(1 + height * height * height * height));
    }
  }
}
