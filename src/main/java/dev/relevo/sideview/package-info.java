/** Maps for platform games, made by a script of operations on a grid of flags. */
@NullMarked
package dev.relevo.sideview;

import org.jspecify.annotations.NullMarked;
