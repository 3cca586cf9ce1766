package dev.relevo.places;

import dev.relevo.grid.Polyline;
import java.util.List;

/**
 * The way between two settlements. Where roads share a stretch, their lines have the same points.
 *
 * @param bridges in the order in which it crosses them
 */
public record Road(Settlement from, Settlement to, Polyline line, List<Bridge> bridges) {}
