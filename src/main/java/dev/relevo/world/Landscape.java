package dev.relevo.world;

import dev.relevo.grid.Hash;
import dev.relevo.grid.Range;
import dev.relevo.height.Stretch;
import dev.relevo.noise.Spectrum;
import java.util.function.IntToDoubleFunction;

/**
 * Everything about a world that does not depend on the window. Any number of threads may use it.
 */
public final class Landscape {
  /** Heights are fixed for every window: the sea's surface, and the range of all. */
  public static final float SEA_LEVEL = 64;

  public static final Range HEIGHTS = Stretch.GENERATED;

  /** Distances to the sea are exact up to this many cells; farther land gets this value. */
  public static final int DISTANCE_CAP = Coast.DISTANCE_CAP;

  /**
   * Each regional octave's amplitude over that of the next longer one. Near 1, every zoom has
   * ranges and plains.
   */
  private static final double REGIONAL_GAIN = 0.93;

  final WorldSettings settings;
  final MacroMap macro;
  final Coast coast;
  final Streams streams;

  /** Single mountains; the regions that have them; the kind of shore; wet and dry country. */
  final Spectrum ridges;

  final Spectrum regions;
  final Spectrum shores;

  /** The spurs on the sides of valleys. */
  final Spectrum spurs;

  final Spectrum weather;

  public Landscape(WorldSettings settings, long seed) {
    this.settings = settings;
    macro = new MacroMap(settings, Hash.stream(seed, "macro"));
    coast = new Coast(settings, macro, seed);
    streams = new Streams(macro, Hash.stream(seed, "streams"));
    int mountain = Math.getExponent((double) settings.reliefSize());
    int continent = Math.max(mountain + 2, Math.getExponent((double) settings.size()) - 3);
    ridges =
        new Spectrum(
            Hash.stream(seed, "ridges"),
            true,
            0,
            mountain,
            exponent -> StrictMath.pow(0.5, mountain - exponent));
    regions =
        new Spectrum(
            Hash.stream(seed, "regions"),
            true,
            mountain + 1,
            continent,
            regional(mountain + 1, continent));
    spurs =
        new Spectrum(
            Hash.stream(seed, "spurs"), true, 0, 8, exponent -> Math.scalb(1.0, exponent - 8));
    shores =
        new Spectrum(
            Hash.stream(seed, "shores"), false, 7, 9, exponent -> Math.scalb(1.0, exponent - 9));
    IntToDoubleFunction wide = regional(mountain - 1, continent);
    weather =
        new Spectrum(
            Hash.stream(seed, "weather"),
            false,
            3,
            continent,
            exponent ->
                wide.applyAsDouble(Math.max(exponent, mountain - 1))
                    * StrictMath.pow(0.62, Math.max(0, mountain - 1 - exponent)));
  }

  /** Amplitudes whose squares sum to 1. */
  private static IntToDoubleFunction regional(int shortest, int longest) {
    double ratio = REGIONAL_GAIN * REGIONAL_GAIN;
    double first = Math.sqrt((1 - ratio) / (1 - StrictMath.pow(ratio, longest - shortest + 1)));
    return exponent -> first * StrictMath.pow(REGIONAL_GAIN, longest - exponent);
  }

  public long size() {
    return settings.size();
  }
}
