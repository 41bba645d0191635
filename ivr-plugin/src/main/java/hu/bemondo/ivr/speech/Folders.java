package hu.bemondo.ivr.speech;

import hu.bemondo.message.ReaderProvider;
import hu.bemondo.message.ScriptReader;
import hu.bemondo.runtime.language.Language;
import hu.bemondo.runtime.language.LanguageProvider;
import java.nio.file.Path;
import java.util.Map;

/**
 * Where a user's files are.
 *
 * @param cache what can be built again: voices and the lab
 * @param config what the user wrote: lexicons, word lists and recordings
 */
public record Folders(Path cache, Path config) {
  public static Folders fromEnvironment() {
    return new Folders(
        folder("BEMONDO_CACHE", "XDG_CACHE_HOME", ".cache"),
        folder("BEMONDO_CONFIG", "XDG_CONFIG_HOME", ".config"));
  }

  private static Path folder(String own, String xdg, String dot) {
    Map<String, String> environment = System.getenv();
    String chosen = environment.getOrDefault(own, "");
    if (!chosen.isEmpty()) {
      return Path.of(chosen);
    }
    String base = environment.getOrDefault(xdg, "");
    String home = environment.getOrDefault("HOME", System.getProperty("user.home"));
    return base.isEmpty() ? Path.of(home, dot, "bemondo") : Path.of(base, "bemondo");
  }

  public Path voices() {
    return cache.resolve("voices");
  }

  /** Loads a language, with the user's lexicon. */
  public Language language(String code) {
    return LanguageProvider.of(code).withLexicon(config.resolve(code).resolve("lexicon.tsv"));
  }

  /** Loads a language's reader, with the user's word lists. */
  public ScriptReader reader(String code) {
    return ReaderProvider.of(code).withWordLists(config.resolve(code).resolve("words"));
  }

  Path recordings(String language) {
    return config.resolve(language).resolve("recordings");
  }
}
