/**
 * A small class for each file format, found through {@link dev.relevo.format.Format}, and safe
 * writing.
 */
@NullMarked
package dev.relevo.format;

import org.jspecify.annotations.NullMarked;
