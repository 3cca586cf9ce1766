package dev.relevo.sideview;

import java.util.List;

/**
 * An operation with its arguments, as a script gives it.
 *
 * @param place for messages, such as {@code level.txt:3}
 */
public record Step(Operation operation, List<Amount> arguments, String place) {
  /** A number, or a share of the map's size. */
  public record Amount(double value, boolean isShare) {}
}
