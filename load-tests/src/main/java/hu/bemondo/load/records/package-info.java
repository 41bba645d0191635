/** Invented records and sentences for load runs and benchmarks to read. */
@NullMarked
package hu.bemondo.load.records;

import org.jspecify.annotations.NullMarked;
