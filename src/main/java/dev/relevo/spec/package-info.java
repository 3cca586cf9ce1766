/** Text, JSON and flags to typed, validated settings. */
@NullMarked
package dev.relevo.spec;

import org.jspecify.annotations.NullMarked;
