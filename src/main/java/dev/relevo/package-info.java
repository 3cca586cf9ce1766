/** The failures that every layer may report to the user. */
@NullMarked
package dev.relevo;

import org.jspecify.annotations.NullMarked;
