package hu.bemondo.load.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assumptions.assumeThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AsteriskRootTest {
  @TempDir Path lab;

  @Test
  void aFailedFetchLeavesNothing() {
    AsteriskRoot.Fetcher failing =
        folder -> {
          Files.createFile(folder.resolve("half"));
          throw new IOException("no network");
        };

    assertThatThrownBy(() -> AsteriskRoot.obtainIn(lab, AsteriskSeries.CURRENT, failing))
        .hasMessage("no network");

    assertThat(lab.toFile().list()).containsExactly("fetch.lock");
  }

  @Test
  void aFetchSeesNoProcessOfOursAndKeepsItsMountsToItself() throws Exception {
    assumeThat(new ProcessBuilder("unshare", "-mpf", "--mount-proc", "true").start().waitFor())
        .isZero();
    Path mount = Files.createDirectory(lab.resolve("mount"));
    String script = "! test -d /proc/$1 && mount -t tmpfs none \"$2\" && touch \"$2/inside\"";
    String ours = String.valueOf(ProcessHandle.current().pid());

    assertThat(AsteriskRoot.succeedsApart(lab.resolve("log"), script, ours, mount.toString()))
        .isTrue();

    assertThat(mount).isEmptyDirectory();
  }

  @Test
  void aKilledFetchIsBegunAfreshAndAWholeOneIsKept() throws IOException {
    Files.createDirectories(lab.resolve("asterisk.partial/half"));

    Path root =
        AsteriskRoot.obtainIn(
            lab, AsteriskSeries.CURRENT, folder -> Files.createFile(folder.resolve("whole")));

    assertThat(root.toFile().list()).containsExactly("whole");
    assertThat(AsteriskRoot.obtainIn(lab, AsteriskSeries.CURRENT, folder -> fail("fetched twice")))
        .isEqualTo(root);
  }
}
