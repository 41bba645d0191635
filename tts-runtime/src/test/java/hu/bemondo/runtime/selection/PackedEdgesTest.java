package hu.bemondo.runtime.selection;

import static org.assertj.core.api.Assertions.assertThat;

import hu.bemondo.runtime.voice.Take;
import hu.bemondo.runtime.voice.Units;
import hu.bemondo.runtime.voice.Voice;
import hu.bemondo.runtime.voice.VoiceInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PackedEdgesTest {
  @Test
  void packingChangesNoDistanceLevelOrPitch() {
    Random random = new Random(7);
    List<Take.Half> halves = new ArrayList<>();
    for (int unit = 0; unit < 200; unit++) {
      List<Byte> edge = new ArrayList<>();
      for (int i = 0; i < Units.EDGE_SIZE; i++) {
        // The first two are as far apart as edges can be.
        edge.add((byte) (unit < 2 ? Byte.MAX_VALUE + unit : random.nextInt()));
      }
      halves.add(new Take.Half("_", unit, 0, 1, 0, edge));
    }
    Take take = new Take(new short[halves.size()], halves, List.of());
    Units units = Voice.of(new VoiceInfo("hu", 100, "", ""), Map.of(), List.of(take)).units();

    PackedEdges packed = new PackedEdges(units);

    for (int one = 0; one <= units.count(); one++) {
      assertThat(packed.level(one)).isEqualTo(units.edge(one, Units.LEVEL_AT));
      assertThat(packed.pitch(one)).isEqualTo(units.edge(one, Units.PITCH_AT));
      for (int other = 0; other <= one; other++) {
        assertThat(packed.squaredDistance(one, other)).isEqualTo(squares(units, one, other));
      }
    }
  }

  private static int squares(Units units, int one, int other) {
    return IntStream.range(0, Units.SPECTRUM_SIZE)
        .map(i -> units.edge(one, i) - units.edge(other, i))
        .map(difference -> difference * difference)
        .sum();
  }
}
