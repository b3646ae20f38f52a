/** Internal: the command line. */
@NullMarked
package dev.thimble.cli;

import org.jspecify.annotations.NullMarked;
