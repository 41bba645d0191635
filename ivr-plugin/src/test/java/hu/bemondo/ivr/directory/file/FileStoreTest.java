package hu.bemondo.ivr.directory.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.bemondo.ivr.config.DirectoryConfig.CsvFile;
import hu.bemondo.ivr.directory.entry.DirectoryException;
import hu.bemondo.ivr.directory.entry.Entry;
import hu.bemondo.ivr.directory.entry.NameKeys;
import hu.bemondo.ivr.directory.entry.NamePart;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FileStoreTest {
  @TempDir Path folder;

  @Test
  void takesAChangeOnlyOnceTheFileIsAtRest() throws IOException {
    try (FileStore store = open("name,phone\nRégi,112\n")) {
      write("name,phone\nFél,112\n");
      store.poll();
      write("name,phone\nFél,112\nKész,112\n");
      store.poll();
      assertThat(names(store)).containsExactly("Régi");

      store.poll();
      assertThat(names(store)).containsExactly("Fél", "Kész");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "name,phone\n", "name,phone\nÚj,112\nCsonka\n", "name,phone\nÚj,11"})
  void keepsTheOldRecordsUntilAGoodFileComes(String bad) throws IOException {
    try (FileStore store = open("name,phone\nRégi,112\n")) {
      write(bad);
      poll(store, 5);
      assertThat(names(store)).containsExactly("Régi");

      Files.delete(file());
      poll(store, 2);
      assertThat(names(store)).containsExactly("Régi");

      write("name,phone\nJó,112\n");
      poll(store, 2);
      assertThat(names(store)).containsExactly("Jó");
    }
  }

  @Test
  void takesAFileWithAnOpenLastLineInTheEnd() throws IOException {
    try (FileStore store = open("name,phone\nRégi,112\n")) {
      write("name,phone\nÚj,112");
      poll(store, FileStore.POLLS_FOR_AN_OPEN_LINE + 1);

      assertThat(names(store)).containsExactly("Új");
    }
  }

  @Test
  void aWorkbookHasNoLastLineToWaitFor() throws IOException {
    try (FileStore store = open("name,phone\nRégi,112\n")) {
      try (OutputStream out = Files.newOutputStream(file());
          Workbook workbook = new Workbook(out, "test", "1.0")) {
        Worksheet sheet = workbook.newWorksheet("Munka1");
        sheet.value(0, 0, "name");
        sheet.value(0, 1, "phone");
        sheet.value(1, 0, "Új");
        sheet.value(1, 1, "112");
      }
      poll(store, 2);

      assertThat(names(store)).containsExactly("Új");
    }
  }

  @Test
  void seesAReplacementOfTheSameSizeAndTime() throws IOException {
    try (FileStore store = open("name,phone\nAnna,112\n")) {
      Path next = Files.writeString(folder.resolve("next"), "name,phone\nEmma,112\n");
      Files.setLastModifiedTime(next, Files.getLastModifiedTime(file()));
      Files.move(next, file(), StandardCopyOption.ATOMIC_MOVE);
      poll(store, 2);

      assertThat(names(store)).containsExactly("Emma");
    }
  }

  @Test
  void onlyTheDefaultFileMayComeLater() throws IOException {
    assertThatThrownBy(() -> new FileStore(new CsvFile(file(), true, Optional.empty())))
        .hasMessageContaining("no such file");
    try (FileStore store = new FileStore(new CsvFile(file(), false, Optional.empty()))) {
      assertThatThrownBy(() -> names(store)).isInstanceOf(DirectoryException.class);

      write("name,phone\nÚj,112\n");
      poll(store, 2);
      assertThat(names(store)).containsExactly("Új");
    }
  }

  @Test
  void reloadsDisturbNoLookupAndLeaveNoFileOpen() throws IOException {
    long spoolsBefore = openSpools();
    AtomicBoolean done = new AtomicBoolean();
    try (FileStore store = open("name,phone\nA,112\n")) {
      CompletableFuture<Void> caller =
          CompletableFuture.runAsync(
              () -> {
                while (!done.get()) {
                  assertThat(names(store)).hasSize(1);
                }
              });
      for (int i = 2; i <= 40; i++) {
        write("name,phone\n" + "A".repeat(i) + (i % 2 == 0 ? ",112\n" : "\n"));
        poll(store, 2);
      }
      done.set(true);
      caller.join();
      assertThat(names(store)).containsExactly("A".repeat(40));
      assertThat(openSpools()).isEqualTo(spoolsBefore + 1);
    }
    assertThat(openSpools()).isEqualTo(spoolsBefore);
  }

  @Test
  void theIndexFindsWhatASearchOfEveryRecordWould() throws IOException {
    Random random = new Random(1);
    List<String> names =
        Stream.generate(() -> word(random) + " " + word(random) + " " + word(random))
            .limit(500)
            .distinct()
            .toList();
    try (FileStore store = open("name\n" + String.join("\n", names))) {
      for (String name : names.subList(0, 100)) {
        String whole = NameKeys.of(name).get(random.nextInt(3));
        String keys = whole.substring(0, random.nextInt(1, whole.length() + 1));
        for (NamePart part : NamePart.values()) {
          assertThat(store.withNameKeys(keys, part, 500).stream().map(Entry::name))
              .containsExactlyInAnyOrderElementsOf(
                  names.stream().filter(other -> spells(keys, part, other)).toList());
        }
      }
    }
  }

  private static boolean spells(String keys, NamePart part, String name) {
    List<String> all = NameKeys.of(name);
    return (part == NamePart.FAMILY ? all.subList(0, 1) : all.subList(1, 3))
        .stream().anyMatch(rotation -> rotation.startsWith(keys));
  }

  /** Of the first and last key only, so that long beginnings are shared and edges are met. */
  private static String word(Random random) {
    return Stream.generate(() -> random.nextInt(6) == 0 ? "a" : "z")
        .limit(random.nextInt(1, 9))
        .collect(Collectors.joining());
  }

  private static long openSpools() throws IOException {
    try (Stream<Path> descriptors = Files.list(Path.of("/proc/self/fd"))) {
      return descriptors.filter(FileStoreTest::isSpool).count();
    }
  }

  private static boolean isSpool(Path descriptor) {
    try {
      return Files.readSymbolicLink(descriptor).toString().contains("bemondo-directory");
    } catch (IOException closedMeanwhile) {
      return false;
    }
  }

  private static List<String> names(FileStore store) {
    return store.withNumberEnding("112", 10).stream().map(Entry::name).toList();
  }

  private static void poll(FileStore store, int times) {
    for (int i = 0; i < times; i++) {
      store.poll();
    }
  }

  private FileStore open(String text) throws IOException {
    write(text);
    return new FileStore(new CsvFile(file(), true, Optional.empty()));
  }

  private void write(String text) throws IOException {
    Files.writeString(file(), text);
  }

  private Path file() {
    return folder.resolve("directory.csv");
  }
}
