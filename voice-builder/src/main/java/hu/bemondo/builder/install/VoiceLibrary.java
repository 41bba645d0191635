package hu.bemondo.builder.install;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import hu.bemondo.builder.building.VoiceSaver;
import hu.bemondo.builder.progress.Progress;
import hu.bemondo.runtime.voice.Voice;
import hu.bemondo.runtime.voice.VoiceException;
import hu.bemondo.runtime.voice.VoiceFile;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The folder of installed voices. A voice appears in it whole or not at all. */
public final class VoiceLibrary {
  private static final String EXTENSION = ".voice";
  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_.-]{0,63}");

  /** File locks part processes, but refuse a second thread instead of making it wait. */
  private static final Object WRITING = new Object();

  private interface Write {
    void run() throws IOException;
  }

  private final Path folder;
  private final Map<String, Recipe> recipes;

  public VoiceLibrary(Path folder) {
    this(folder, recipes());
  }

  private static Map<String, Recipe> recipes() {
    Map<String, Recipe> recipes = new LinkedHashMap<>();
    recipes.put("hu", new HungarianRecipe());
    recipes.put("en", new EnglishRecipe());
    return recipes;
  }

  VoiceLibrary(Path folder, Map<String, Recipe> recipes) {
    this.folder = folder.toAbsolutePath().normalize();
    this.recipes = recipes;
  }

  public List<String> installable() {
    return List.copyOf(recipes.keySet());
  }

  public List<String> installed() {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(EXTENSION))
          .map(name -> name.substring(0, name.length() - EXTENSION.length()))
          .filter(this::isInstalled)
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new VoiceException("cannot list the voices in " + folder + " (" + e + ")", e);
    }
  }

  /** Whether a voice may have this name, which then cannot lead out of the folder. */
  public static boolean isName(String name) {
    return NAME.matcher(name).matches();
  }

  public boolean isInstalled(String name) {
    return isName(name) && Files.isRegularFile(fileOf(name));
  }

  public Path fileOf(String name) {
    return folder.resolve(name + EXTENSION);
  }

  /** Replaces any voice of that name. */
  public void save(String name, Voice voice) throws IOException {
    locked(() -> VoiceSaver.save(voice, fileOf(name)));
  }

  /** Of several programs that change a voice at once, each starts from the last one's result. */
  public void change(String name, UnaryOperator<Voice> change) throws IOException {
    locked(() -> VoiceSaver.save(change.apply(VoiceFile.open(fileOf(name))), fileOf(name)));
  }

  /**
   * Builds a voice, replacing any earlier one; running programs keep the one they have mapped.
   *
   * @param from the package file, with any others beside it, or a folder that holds them packed or
   *     unpacked; null to download them
   */
  public void install(String name, @Nullable Path from, Progress progress) {
    install(name, from, true, progress);
  }

  /** Of several programs that start at once, one builds and the others wait for it. */
  public void installIfMissing(String name, Progress progress) {
    install(name, null, false, progress);
  }

  private void install(String name, @Nullable Path from, boolean replace, Progress progress) {
    Recipe recipe = recipes.get(name);
    if (recipe == null) {
      throw new VoiceException(
          "no such voice to install; there is " + String.join(", ", installable()));
    }
    if (from != null && !Files.exists(from)) {
      throw new VoiceException(from + " does not exist");
    }
    try {
      locked(
          () -> {
            if (replace || !isInstalled(name)) {
              build(recipe, from, fileOf(name), progress);
            }
          });
    } catch (IOException e) {
      throw new VoiceException("cannot install the voice " + name + " in " + folder + ": " + e, e);
    }
  }

  private void locked(Write write) throws IOException {
    synchronized (WRITING) {
      Files.createDirectories(folder);
      try (FileChannel lock = FileChannel.open(folder.resolve(".lock"), CREATE, WRITE)) {
        lock.lock();
        write.run();
      }
    }
  }

  private void build(Recipe recipe, @Nullable Path from, Path file, Progress progress)
      throws IOException {
    try (Workshop workshop = new Workshop(folder.resolve(".installing"))) {
      List<Path> packages = new ArrayList<>();
      for (String name : recipe.debianPackages()) {
        if (from == null) {
          packages.add(download(name, workshop.folder().resolve(name), progress));
        } else {
          DebianPackage.fileAt(from, name).ifPresent(packages::add);
        }
      }
      if (from != null && !Files.isDirectory(from) && !packages.contains(from)) {
        packages.add(from);
      }
      Path corpus =
          from != null && packages.isEmpty() ? from : workshop.folder().resolve("package");
      for (Path deb : packages) {
        DebianPackage.unpack(deb, corpus, progress);
      }
      VoiceSaver.save(recipe.build(corpus, progress), file);
    }
  }

  private static Path download(String name, Path folder, Progress progress) {
    progress.report("Downloading " + name, 0, 1);
    try {
      Path deb = Apt.download(name, Files.createDirectories(folder));
      progress.report("Downloading " + name, 1, 1);
      return deb;
    } catch (IOException e) {
      throw new VoiceException(
          "cannot download Debian's package %s (%s); fetch it elsewhere and give it to voice install with --from"
              .formatted(name, e.getMessage()),
          e);
    }
  }
}
