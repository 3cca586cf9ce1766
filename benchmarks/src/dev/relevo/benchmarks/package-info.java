/** JMH benchmarks of single kernels. Whole runs are timed by benchmarks/run. */
@NullMarked
package dev.relevo.benchmarks;

import org.jspecify.annotations.NullMarked;
