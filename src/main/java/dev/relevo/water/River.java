package dev.relevo.water;

import java.util.List;

/**
 * A river with its tributaries.
 *
 * @param reaches the main stream first, and each tributary after the stream that it joins
 */
public record River(List<Reach> reaches) {}
