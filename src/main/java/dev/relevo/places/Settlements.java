package dev.relevo.places;

import dev.relevo.biome.Climate;
import dev.relevo.grid.ByteGrid;
import dev.relevo.grid.Hash;
import dev.relevo.grid.IntList;
import dev.relevo.grid.MinHeap;
import dev.relevo.metrics.SeaDistance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** Picks the best sites, by fresh water, coast, level and fertile ground, and keeps them apart. */
public final class Settlements {
  /** The distance from water, as a share of the map's side, at which its benefit is halved. */
  private static final float WATER_REACH = 0.006f;

  /** The first spacing tried, as a share of what an even spread over the land would give. */
  private static final double SPACING = 0.72;

  private static final double LEAST_SPACING_CELLS = 2;

  /** An island of this share of the map is half as good as the mainland. */
  private static final float SMALL_ISLAND = 0.001f;

  private static final int CAPITAL_POPULATION = 48_000;

  private final Survey survey;
  private final float[] toFreshWater;
  private final float[] toSea;
  private final long seed;

  private Settlements(Survey survey, long seed) {
    this.survey = survey;
    this.seed = seed;
    toFreshWater = distances(block -> survey.river[block] || survey.lake[block] > 0);
    toSea = distances(block -> survey.sea[block] > 0);
  }

  /** Up to {@code count}, the largest first. */
  public static List<Settlement> of(Survey survey, Climate climate, int count, long seed) {
    var planner = new Settlements(survey, seed);
    IntList chosen = planner.spacedOut(planner.bestFirst(climate), count);
    var names = new Names(Hash.stream(seed, "names"));
    var settlements = new ArrayList<Settlement>();
    for (int rank = 0; rank < chosen.size(); rank++) {
      settlements.add(planner.found(chosen.get(rank), rank, chosen.size(), names));
    }
    return List.copyOf(settlements);
  }

  /** In blocks; far if there is none. */
  private float[] distances(IntPredicate wet) {
    var mask = new ByteGrid(survey.blocks.width(), survey.blocks.height());
    for (int block = 0; block < mask.cells().length; block++) {
      mask.cells()[block] = (byte) (wet.test(block) ? 1 : 0);
    }
    float[] distances = SeaDistance.of(mask, survey.blocks.wrap()).cells();
    if (distances[0] == SeaDistance.NO_SEA) {
      Arrays.fill(distances, Short.MAX_VALUE);
    }
    return distances;
  }

  private int[] bestFirst(Climate climate) {
    var ranking = new MinHeap();
    var temperatures = new float[survey.map.width()];
    var moistures = new float[survey.map.width()];
    for (int y = 0; y < survey.blocks.height(); y++) {
      climate.temperature().row(y * survey.side, temperatures);
      climate.moisture().row(y * survey.side, moistures);
      for (int x = 0, block = y * survey.blocks.width(); x < survey.blocks.width(); x++, block++) {
        if (survey.sites[block] >= 0) {
          ranking.add(
              -score(block, temperatures[x * survey.side], moistures[x * survey.side]), block);
        }
      }
    }
    var blocks = new IntList();
    while (!ranking.isEmpty()) {
      blocks.add(ranking.remove());
    }
    return blocks.toArray();
  }

  private float score(int block, float temperature, float moisture) {
    float reach = Math.max(1, WATER_REACH * survey.blocks.longSide());
    float fertile = falloff((temperature - 16) / 13) * falloff((moisture - 0.55f) / 0.35f);
    float level = falloff(survey.slopes[block] / survey.meanSlope);
    float site =
        0.2f + falloff(toFreshWater[block] / reach) + 0.45f * falloff(toSea[block] / reach);
    int cell = survey.sites[block];
    float island =
        survey.landmasses.area(
            survey.landmasses.at(cell % survey.map.width(), cell / survey.map.width()));
    float luck = 1 + 0.3f * Hash.unit(Hash.of(seed, block));
    return site
        * (0.25f + fertile)
        * (0.1f + level)
        * luck
        * island
        / (island + SMALL_ISLAND * survey.map.cells());
  }

  private static float falloff(float distance) {
    return 1 / (1 + distance * distance);
  }

  /**
   * Takes each site that is far enough from those taken, with less and less spacing until there are
   * enough.
   */
  private IntList spacedOut(int[] blocks, int count) {
    var chosen = new IntList();
    double spacing =
        Math.max(
            LEAST_SPACING_CELLS, SPACING * survey.side * Math.sqrt((double) blocks.length / count));
    for (; spacing >= LEAST_SPACING_CELLS && chosen.size() < count; spacing *= 0.8) {
      for (int i = 0; i < blocks.length && chosen.size() < count; i++) {
        if (isClear(blocks[i], chosen, spacing)) {
          chosen.add(blocks[i]);
        }
      }
    }
    return chosen;
  }

  private boolean isClear(int block, IntList chosen, double spacing) {
    for (int i = 0; i < chosen.size(); i++) {
      if (survey.map.distance(survey.sites[block], survey.sites[chosen.get(i)]) < spacing) {
        return false;
      }
    }
    return true;
  }

  /** Populations follow the rank-size rule. */
  private Settlement found(int block, int rank, int count, Names names) {
    int cell = survey.sites[block];
    boolean port = toSea[block] <= 1.5f;
    Settlement.Size size =
        rank * 10 < count
            ? Settlement.Size.CITY
            : rank * 5 < count * 2 ? Settlement.Size.TOWN : Settlement.Size.VILLAGE;
    double population =
        CAPITAL_POPULATION
            / StrictMath.pow(rank + 1 + 0.5 * Hash.unit(Hash.of(seed, block, 1)), 1.3);
    return new Settlement(
        names.next(port, toFreshWater[block] <= 1.5f),
        cell % survey.map.width(),
        cell / survey.map.width(),
        size,
        20 + 10 * (int) (population / 10),
        port);
  }
}
