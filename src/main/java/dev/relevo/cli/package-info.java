/** The commands: each parses its flags, calls the library and reports. */
@NullMarked
package dev.relevo.cli;

import org.jspecify.annotations.NullMarked;
