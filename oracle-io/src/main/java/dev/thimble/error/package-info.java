/** The exceptions of Thimble's public API, one for each way in which a run can end early. */
@NullMarked
package dev.thimble.error;

import org.jspecify.annotations.NullMarked;
