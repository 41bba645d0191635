package hu.bemondo.load.harness;

import hu.bemondo.load.watch.Footprint;

/**
 * What is left while no call is up.
 *
 * @param server after a full collection
 * @param channels in the PBX, real or simulated, as are {@code bridges}
 */
public record Checkpoint(long seconds, Footprint server, int channels, int bridges) {
  public String describe() {
    return server.describe() + "; " + channels + " channels and " + bridges + " bridges left";
  }
}
