/** What all commands measure with: the timing loop, child processes, and printed tables. */
@NullMarked
package dev.thimble.experiments.measure;

import org.jspecify.annotations.NullMarked;
