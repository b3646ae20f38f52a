/** JMH benchmarks, their workloads and their baselines. */
@NullMarked
package dev.thimble.experiments.bench;

import org.jspecify.annotations.NullMarked;
