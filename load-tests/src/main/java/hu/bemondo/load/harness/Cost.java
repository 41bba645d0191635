package hu.bemondo.load.harness;

import hu.bemondo.load.watch.Footprint;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What holding the load cost this machine. Of a server that the harness did not start, nothing is
 * known.
 *
 * @param cpuCores by process, and for the whole {@code machine}
 * @param server as the hold ended
 */
public record Cost(
    int cores,
    Map<String, Double> cpuCores,
    Map<String, Double> serverThreadCores,
    @Nullable Footprint server,
    @Nullable Double serverLongestGcPauseMs) {

  /** For several runs: the last one's load, with the longest pause of them all. */
  static Cost sum(List<Cost> runs) {
    Cost last = runs.get(runs.size() - 1);
    return new Cost(
        last.cores,
        last.cpuCores,
        last.serverThreadCores,
        last.server,
        runs.stream()
            .map(Cost::serverLongestGcPauseMs)
            .filter(Objects::nonNull)
            .reduce(Math::max)
            .orElse(null));
  }
}
