package hu.bemondo.runtime.language.hu;

/** How much a word stands out in its phrase. */
enum Weight {
  /** A small word before the first accent. */
  LEAD,
  /** An article or conjunction, which opens a group of words. */
  OPENER,
  /** A postposition, prefix or auxiliary, which leans on the word before. */
  LEANER,
  AFTER_FOCUS,
  /** A word inside a group. */
  MINOR,
  /** The first word of a later group. */
  MAJOR,
  /** The phrase's first accent, which stays high as its group goes on. */
  FIRST_OF_GROUP,
  FIRST,
  FOCUS,
  /** The last accent, where the phrase's ending begins. */
  NUCLEUS,
  TAIL;

  boolean isAccent() {
    return compareTo(MINOR) >= 0 && this != TAIL;
  }
}
