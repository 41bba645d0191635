package hu.bemondo.runtime.script;

/** Where a phrase stands in its sentence. */
public enum SentencePlace {
  ALONE,
  FIRST,
  MIDDLE,
  LAST;

  /** Of a phrase with this melody, which opens its sentence or not. */
  public static SentencePlace of(boolean opens, Melody melody) {
    if (melody.endsSentence()) {
      return opens ? ALONE : LAST;
    }
    return opens ? FIRST : MIDDLE;
  }

  public boolean opens() {
    return this == ALONE || this == FIRST;
  }
}
