package hu.bemondo.ivr.speech;

import hu.bemondo.message.ScriptReader;
import hu.bemondo.runtime.language.Language;
import hu.bemondo.runtime.language.LanguageProvider;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;

/** Each language's readers and pronunciation with the user's additions, loaded on first use. */
final class Languages {
  private static final Set<String> KNOWN = Set.copyOf(LanguageProvider.all().keySet());

  private final Folders folders;
  private final Map<String, ScriptReader> readers = new ConcurrentHashMap<>();
  private final Map<String, Language> languages = new ConcurrentHashMap<>();

  Languages(Folders folders) {
    this.folders = folders;
  }

  static boolean isKnown(String code) {
    return KNOWN.contains(code);
  }

  ScriptReader reader(String code) {
    return readers.computeIfAbsent(code, folders::reader);
  }

  /** Starts loading on another core, while the caller opens a voice. */
  @SuppressWarnings("FutureReturnValueIgnored") // Whoever asks for it meets the failure again.
  void preload(String code) {
    if (!languages.containsKey(code)) {
      CompletableFuture.runAsync(() -> language(code));
    }
  }

  Language language(String code) {
    return languages.computeIfAbsent(code, folders::language);
  }
}
