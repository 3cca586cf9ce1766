package dev.relevo.pipeline;

import dev.relevo.biome.Biome;
import dev.relevo.biome.BiomeChoice;
import dev.relevo.biome.Climate;
import dev.relevo.biome.Habitat;
import dev.relevo.grid.ByteGrid;
import dev.relevo.grid.FloatGrid;
import dev.relevo.grid.Hash;
import dev.relevo.grid.IntGrid;
import dev.relevo.grid.RowField;
import dev.relevo.grid.Wrap;
import dev.relevo.metrics.Normals;
import dev.relevo.metrics.SeaDistance;
import dev.relevo.spec.Keys;
import dev.relevo.spec.Spec;
import dev.relevo.water.Drainage;
import dev.relevo.water.DrainageRivers;
import dev.relevo.water.Reach;
import dev.relevo.water.River;
import dev.relevo.water.Sea;
import dev.relevo.water.TracedRivers;
import java.util.Arrays;
import java.util.List;

/** A finite map. A stage runs only when a layer needs it, and draws from its own random stream. */
final class Pipeline extends TerrainMap {
  // 1. Height
  private final Lazy<Relief> relief;

  // 2. Sea
  private final Lazy<Sea> sea = stage("sea", this::findSea);

  // 3. Metrics
  private final Lazy<Normals> normals =
      new Lazy<>(() -> new Normals(heights(), cellSize(), wrap()));
  private final Lazy<FloatGrid> seaDistance =
      stage("sea distance", () -> SeaDistance.of(sea().mask(), wrap()));
  private final Lazy<Drainage> drainage =
      stage("drainage", () -> new Drainage(heights(), sea().mask(), wrap(), stream("drainage")));
  private final Lazy<IntGrid> flow = stage("flow", () -> drainage.get().flow());
  private final Lazy<Climate> climate = stage("climate", this::findClimate);

  // 4. Biomes
  private final Lazy<ByteGrid> ground = stage("biomes", this::chooseBiomes);

  // 5. Rivers
  private final Lazy<List<River>> rivers = stage("rivers", this::findRivers);
  private final Lazy<ByteGrid> water = stage("water", this::markWater);

  Pipeline(Spec spec, Inputs inputs) {
    super(spec, inputs.shape(), inputs.cellSize());
    inputs.warnings().forEach(this::warn);
    relief = stage("height", () -> Relief.of(spec, inputs));
  }

  private Sea findSea() {
    return relief.get().sea(spec(), heightRange());
  }

  private Climate findClimate() {
    return Climate.of(
        heights(),
        landRange(),
        spec().get(Keys.CLIMATE_TEMPERATURE).floatValue(),
        spec().get(Keys.CLIMATE_MOISTURE).floatValue(),
        stream("climate"),
        wrap());
  }

  private ByteGrid chooseBiomes() {
    var habitat =
        new Habitat(
            heights(), landRange(), normals().slope(), this::seaDistance, width(), climate());
    return BiomeChoice.of(spec().biomes(), habitat, sea().mask());
  }

  private List<River> findRivers() {
    int wanted = spec().get(Keys.RIVERS);
    if (wanted == 0) {
      return List.of();
    }
    double width = spec().get(Keys.RIVER_WIDTH);
    List<River> found =
        switch (spec().get(Keys.RIVER_METHOD)) {
          case DRAINAGE ->
              DrainageRivers.of(drainage.get(), discharge(), sea().mask(), wanted, width);
          case TRACE ->
              TracedRivers.of(heights(), sea().mask(), wrap(), wanted, width, stream("rivers"));
        };
    if (found.size() < wanted) {
      warn("only " + found.size() + " of " + wanted + " rivers fit on this map");
    }
    return found;
  }

  private FloatGrid discharge() {
    Drainage network = drainage.get();
    return network.accumulate(
        FloatGrid.copyOf(new RowField(shape(), (y, row) -> Arrays.fill(row, 1))));
  }

  private ByteGrid markWater() {
    ByteGrid marked = sea().mask().copy();
    for (River river : rivers()) {
      for (Reach reach : river.reaches()) {
        reach.mark(marked, wrap());
      }
    }
    return marked;
  }

  private long stream(String name) {
    return Hash.stream(spec().seed(), name);
  }

  private Wrap wrap() {
    return shape().wrap();
  }

  @Override
  public FloatGrid heights() {
    return relief.get().heights();
  }

  @Override
  public Sea sea() {
    return sea.get();
  }

  @Override
  public Normals normals() {
    return normals.get();
  }

  @Override
  public FloatGrid seaDistance() {
    return seaDistance.get();
  }

  @Override
  public IntGrid flow() {
    return flow.get();
  }

  @Override
  public Climate climate() {
    return climate.get();
  }

  @Override
  public List<Biome> legend() {
    return spec().legend();
  }

  @Override
  public ByteGrid ground() {
    return ground.get();
  }

  @Override
  public ByteGrid water() {
    return water.get();
  }

  @Override
  public List<River> rivers() {
    return rivers.get();
  }
}
