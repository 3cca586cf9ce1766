/** Height generators, and the steps that reshape their result. */
@NullMarked
package dev.relevo.height;

import org.jspecify.annotations.NullMarked;
