package dev.relevo.water;

import dev.relevo.grid.Polyline;
import java.util.List;

/**
 * A river with its tributaries.
 *
 * @param reaches the stretches between sources, confluences and the mouth, each running downstream
 */
public record River(List<Polyline> reaches) {}
