/** Many maps at once: tiles, sets of seeds, searches and lock files. */
@NullMarked
package dev.relevo.batch;

import org.jspecify.annotations.NullMarked;
