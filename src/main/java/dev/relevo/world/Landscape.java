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

  final WorldSettings settings;
  final MacroMap macro;
  final Coast coast;
  final Streams streams;

  final Uplands uplands;

  /** The kind of shore. */
  final Spectrum shores;

  /** The spurs on the sides of valleys. */
  final Spectrum spurs;

  /** Wet and dry country. */
  final Spectrum weather;

  public Landscape(WorldSettings settings, long seed) {
    this.settings = settings;
    macro = new MacroMap(settings, Hash.stream(seed, "macro"));
    coast = new Coast(settings, macro, seed);
    streams = new Streams(macro, Hash.stream(seed, "streams"));
    uplands = new Uplands(settings, seed);
    int mountain = settings.mountainExponent();
    int continent = settings.continentExponent();
    spurs = Spectrum.halving(Hash.stream(seed, "spurs"), true, 0, 8);
    shores = Spectrum.halving(Hash.stream(seed, "shores"), false, 7, 9);
    IntToDoubleFunction wide = Uplands.everyZoom(mountain - 1, continent);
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

  public long size() {
    return settings.size();
  }
}
