package dev.relevo.biome;

import dev.relevo.grid.Range;
import java.util.Optional;

/**
 * Settings of the climate.
 *
 * @param temperature degrees Celsius at sea level, in middle latitudes
 * @param lapse how many degrees colder the highest cell is
 * @param moisture the mean over the land, from 0 to 1
 * @param latitude the degrees of the southern and the northern edge; without it, none matters
 * @param wind where the wind comes from; without it, moisture comes in patches
 * @param rainShadow how much of the air's water mountains take, from 0 to 1
 */
public record ClimateSettings(
    float temperature,
    float lapse,
    float moisture,
    Optional<Range> latitude,
    Optional<Compass> wind,
    float rainShadow) {

  /** Whether rain follows the geography, and so decides the size of rivers. */
  public boolean isGeographic() {
    return latitude.isPresent() || wind.isPresent();
  }
}
