/** The local web page that shows a map and tunes it. */
@NullMarked
package dev.relevo.viewer;

import org.jspecify.annotations.NullMarked;
