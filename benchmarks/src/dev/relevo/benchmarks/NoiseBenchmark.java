package dev.relevo.benchmarks;

import de.articdive.jnoise.core.api.functions.Interpolation;
import de.articdive.jnoise.generators.noise_parameters.fade_functions.FadeFunction;
import de.articdive.jnoise.generators.noisegen.opensimplex.FastSimplexNoiseGenerator;
import de.articdive.jnoise.modules.octavation.fractal_functions.FractalFunction;
import de.articdive.jnoise.pipeline.JNoise;
import dev.relevo.grid.FloatGrid;
import dev.relevo.grid.Hash;
import dev.relevo.grid.Shape;
import dev.relevo.grid.Wrap;
import dev.relevo.noise.Fbm;
import dev.relevo.noise.Fractal;
import dev.relevo.noise.NoiseSettings;
import dev.relevo.noise.NoiseType;
import dev.relevo.noise.PlainNoise;
import dev.relevo.noise.Raster;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Three ways to fill the same grid with eight octaves of fBm, on one thread. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
public class NoiseBenchmark {
  private static final int OCTAVES = 8;
  private static final double FREQUENCY = 4;
  private static final double GAIN = 0.5;
  private static final double LACUNARITY = 2;
  private static final long SEED = Hash.of(1, 0);

  @Param({"PERLIN", "SIMPLEX"})
  public NoiseType type;

  @Param("4096")
  public int size;

  private NoiseSettings settings;
  private Raster raster;
  private FloatGrid grid;

  @Setup
  public void allocate() {
    settings =
        new NoiseSettings(
            type, Fractal.FBM, OCTAVES, FREQUENCY, GAIN, LACUNARITY, NoiseSettings.MANY_GRADIENTS);
    raster = Raster.of(new Shape(size, size, Wrap.NONE));
    grid = new FloatGrid(size, size);
  }

  @Benchmark
  public FloatGrid relevo() {
    var noise = new Fbm(settings, SEED, raster);
    var row = new float[size];
    for (int y = 0; y < size; y++) {
      noise.row(y, row);
      grid.setRow(y, row);
    }
    return grid;
  }

  @Benchmark
  public FloatGrid perPointFormula() {
    var noise = new PlainNoise(settings, SEED, raster);
    for (int y = 0; y < size; y++) {
      for (int x = 0; x < size; x++) {
        grid.set(x, y, noise.at(x, y));
      }
    }
    return grid;
  }

  @Benchmark
  public FloatGrid jnoise() {
    var builder = JNoise.newBuilder();
    var octave =
        switch (type) {
          case PERLIN -> builder.perlin(SEED, Interpolation.LINEAR, FadeFunction.QUINTIC_POLY);
          case SIMPLEX -> builder.fastSimplex(FastSimplexNoiseGenerator.newBuilder().setSeed(SEED));
          default ->
              throw new IllegalArgumentException("no JNoise counterpart is set up for " + type);
        };
    JNoise noise = octave.octavate(OCTAVES, GAIN, LACUNARITY, FractalFunction.FBM, true).build();
    double step = FREQUENCY / size;
    for (int y = 0; y < size; y++) {
      for (int x = 0; x < size; x++) {
        grid.set(x, y, (float) noise.evaluateNoise(x * step, y * step));
      }
    }
    return grid;
  }
}
