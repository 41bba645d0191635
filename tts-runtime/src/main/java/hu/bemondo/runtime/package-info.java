/** The speech engine. */
@NullMarked
package hu.bemondo.runtime;

import org.jspecify.annotations.NullMarked;
