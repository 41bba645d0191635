package hu.bemondo.ivr.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BacklogTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 4, 100})
  void bytesKeepTheirOrderWhereverTheyWait(int maxHeldBytes) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Backlog backlog = new Backlog(maxHeldBytes)) {
      for (String piece : List.of("abc", "de", "fghij", "k")) {
        backlog.add(piece.getBytes(UTF_8));
      }
      backlog.drainTo(out);
    }
    assertThat(out.toString(UTF_8)).isEqualTo("abcdefghijk");
  }
}
