package dev.relevo.places;

import java.util.Locale;

/**
 * A place where people live, on the dry cell (x, y).
 *
 * @param port whether it lies by the sea
 */
public record Settlement(String name, int x, int y, Size size, int population, boolean port) {
  /** How large it is. */
  public enum Size {
    CITY,
    TOWN,
    VILLAGE;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
