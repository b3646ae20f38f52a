/** Measurements that are medians, ladders or sizes, and so do not suit JMH. */
@NullMarked
package dev.thimble.experiments.study;

import org.jspecify.annotations.NullMarked;
