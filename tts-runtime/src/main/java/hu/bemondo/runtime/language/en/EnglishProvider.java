package hu.bemondo.runtime.language.en;

import hu.bemondo.runtime.language.Language;
import hu.bemondo.runtime.language.LanguageProvider;
import hu.bemondo.runtime.language.en.pronunciation.EnglishPronouncer;
import java.nio.file.Path;

/** Announces {@link English}. */
public final class EnglishProvider implements LanguageProvider {
  @Override
  public String code() {
    return "en";
  }

  @Override
  public Language builtIn() {
    return new English(new EnglishPronouncer());
  }

  @Override
  public Language withLexicon(Path file) {
    return new English(new EnglishPronouncer(file));
  }
}
