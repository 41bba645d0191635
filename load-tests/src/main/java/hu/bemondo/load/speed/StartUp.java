package hu.bemondo.load.speed;

import hu.bemondo.load.watch.Jvm;
import hu.bemondo.load.watch.Usage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * The wall time of {@code bemondo say} on one sentence, beside that of an empty Java program.
 *
 * @param targetSeconds three bare starts and half a second
 */
record StartUp(int starts, Median saySeconds, Median bareJvmSeconds, double targetSeconds)
    implements Finding {

  /** Each sentence is one start. The first is also spoken beforehand, to fill the page cache. */
  static StartUp measure(String voice, List<String> sentences, Path folder) throws IOException {
    List<String> bare = emptyProgram(folder.resolve("classes"));
    Path log = folder.resolve("start.log");
    double[] saySeconds = new double[sentences.size()];
    double[] bareSeconds = new double[sentences.size()];
    Usage.of("bemondo say", say(voice, sentences.get(0), folder), log);
    for (int i = 0; i < sentences.size(); i++) {
      bareSeconds[i] = Usage.of("java", bare, log).wallSeconds();
      saySeconds[i] =
          Usage.of("bemondo say", say(voice, sentences.get(i), folder), log).wallSeconds();
    }
    Median bareJvm = Median.of(Arrays.stream(bareSeconds));
    return new StartUp(
        sentences.size(),
        Median.of(Arrays.stream(saySeconds)),
        bareJvm,
        3 * bareJvm.median() + 0.5);
  }

  private static List<String> say(String voice, String sentence, Path folder) {
    List<String> command = new ArrayList<>(Jvm.bemondo());
    command.addAll(
        List.of(
            "say", "--voice=" + voice, "--output=" + folder.resolve("one.wav"), "--", sentence));
    return command;
  }

  /** From a folder of its own, so that it opens none of our jars. */
  private static List<String> emptyProgram(Path classes) throws IOException {
    String name = EmptyProgram.class.getName();
    String resource = name.replace('.', '/') + ".class";
    Path file = classes.resolve(resource);
    Files.createDirectories(file.getParent());
    try (InputStream in = EmptyProgram.class.getResourceAsStream("/" + resource)) {
      Files.copy(Objects.requireNonNull(in), file);
    }
    return List.of(Jvm.tool("java"), "-cp", classes.toString(), name);
  }

  @Override
  public String text() {
    Table table = new Table("Start-up, " + starts + " times", "Wall s");
    table.add("bemondo say", saySeconds.describe(3));
    table.add("Bare JVM", bareJvmSeconds.describe(3));
    table.add("Target: 3 x bare + 0.5", Table.number(targetSeconds, 3));
    return table.text();
  }
}
