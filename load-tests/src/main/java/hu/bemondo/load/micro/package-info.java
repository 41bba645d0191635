/** JMH benchmarks of the inner loops. */
@NullMarked
package hu.bemondo.load.micro;

import org.jspecify.annotations.NullMarked;
