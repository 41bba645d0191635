/** The bench command: throughput beside other synthesisers, first frame and start-up. */
@NullMarked
package hu.bemondo.load.speed;

import org.jspecify.annotations.NullMarked;
