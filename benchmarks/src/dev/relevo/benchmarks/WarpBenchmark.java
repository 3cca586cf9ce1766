package dev.relevo.benchmarks;

import dev.relevo.grid.FloatGrid;
import dev.relevo.grid.Hash;
import dev.relevo.grid.Parallel;
import dev.relevo.grid.Shape;
import dev.relevo.grid.Wrap;
import dev.relevo.noise.Fbm;
import dev.relevo.noise.NoiseSettings;
import dev.relevo.noise.PlainNoise;
import dev.relevo.noise.Raster;
import dev.relevo.noise.Warp;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;

/** Eight octaves of Perlin fBm under the strongest warp of {@code noise.warp}, on one thread. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
public class WarpBenchmark {
  private static final Shape SHAPE = new Shape(4096, 4096, Wrap.NONE);
  private static final NoiseSettings NOISE = NoiseSettings.perlin(8, 4, 0.5);
  private static final NoiseSettings BEND = NoiseSettings.perlin(3, 2.8, 0.35);
  private static final double REACH = 512;
  private static final long SEED = Hash.of(1, 0);

  @Benchmark
  public FloatGrid relevo() {
    var warp = new Warp(BEND, REACH, SEED, SHAPE);
    return Parallel.withThreads(
        1,
        () ->
            warp.applyWithMargin(
                FloatGrid.copyOf(new Fbm(NOISE, SEED, Raster.of(SHAPE).grown(warp.margin())))));
  }

  @Benchmark
  public FloatGrid perPointFormula() {
    var noise = new PlainNoise(NOISE, SEED, Raster.of(SHAPE));
    var east = new PlainNoise(BEND, Hash.of(SEED, 0), Raster.of(SHAPE));
    var south = new PlainNoise(BEND, Hash.of(SEED, 1), Raster.of(SHAPE));
    var grid = new FloatGrid(SHAPE.width(), SHAPE.height());
    for (int y = 0; y < SHAPE.height(); y++) {
      for (int x = 0; x < SHAPE.width(); x++) {
        grid.set(x, y, noise.at(x, y, displacement(east.at(x, y)), displacement(south.at(x, y))));
      }
    }
    return grid;
  }

  private static double displacement(float noise) {
    return REACH * noise / Math.sqrt(1 + noise * noise);
  }
}
