/** Other libraries that answer the same questions, and their comparison with Thimble. */
@NullMarked
package dev.thimble.experiments.peers;

import org.jspecify.annotations.NullMarked;
