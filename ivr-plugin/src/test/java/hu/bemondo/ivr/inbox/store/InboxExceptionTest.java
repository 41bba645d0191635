package hu.bemondo.ivr.inbox.store;

import static org.assertj.core.api.Assertions.assertThat;

import hu.bemondo.runtime.script.BadInputException;
import java.nio.file.NoSuchFileException;
import org.junit.jupiter.api.Test;

class InboxExceptionTest {
  @Test
  void aReasonIsToldOnlyIfItQuotesNobody() {
    assertThat(InboxException.reasonOf(new BadInputException("too large"))).isEqualTo("too large");
    assertThat(InboxException.reasonOf(new NoSuchFileException("IN_+36301234567_00.txt")))
        .isEqualTo("NoSuchFileException");
  }
}
