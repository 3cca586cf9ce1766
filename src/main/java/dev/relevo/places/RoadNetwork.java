package dev.relevo.places;

import java.util.BitSet;
import java.util.List;

/**
 * All the roads of a map.
 *
 * @param cells the index of each cell that a road runs through; not to be changed
 */
public record RoadNetwork(List<Road> roads, List<Bridge> bridges, BitSet cells) {
  public static RoadNetwork none() {
    return new RoadNetwork(List.of(), List.of(), new BitSet());
  }
}
