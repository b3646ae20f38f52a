/**
 * Internal: one reader for each version of the tape's file, which {@code
 * docs/internals/file-formats.md} describes.
 */
@NullMarked
package dev.thimble.tape.format;

import org.jspecify.annotations.NullMarked;
