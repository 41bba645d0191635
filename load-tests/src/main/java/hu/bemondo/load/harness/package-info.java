/** A server, a PBX and the generator, set up together and run. */
@NullMarked
package hu.bemondo.load.harness;

import org.jspecify.annotations.NullMarked;
