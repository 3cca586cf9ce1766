package dev.relevo.places;

/**
 * A tree, in the coordinates of a {@link Polyline}.
 *
 * @param biome the id of the biome that it stands in
 */
public record Tree(float x, float y, int biome) {
  /** The index of the cell that it stands on. */
  public int cell(int mapWidth) {
    return ((int) y) * mapWidth + (int) x;
  }
}
