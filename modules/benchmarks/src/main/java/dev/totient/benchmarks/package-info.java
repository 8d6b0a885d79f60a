/** JMH benchmarks of Totient beside its peers, printed as ratios. */
@NullMarked
package dev.totient.benchmarks;

import org.jspecify.annotations.NullMarked;
