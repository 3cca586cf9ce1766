/** Layers to pixels. */
@NullMarked
package dev.relevo.render;

import org.jspecify.annotations.NullMarked;
