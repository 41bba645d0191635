package hu.bemondo.runtime.selection;

/**
 * What each half-phone pays for the word that it comes from. The order that results is Pesti's: a
 * run of the wanted words in their place, then the word from anywhere, then any other.
 */
final class WordCost {
  private final float otherWord;
  private final float perNeighbour;
  private final float perPercent;
  private final float otherClause;

  WordCost(Weights weights) {
    otherWord = weights.get("word.other");
    perNeighbour = weights.get("word.neighbour");
    perPercent = weights.get("word.position") / 100;
    otherClause = weights.get("word.clause");
  }

  /** For a saying of the target's own word. */
  float of(RecordedWords.Said said, HalfTarget target) {
    WordPlace wanted = target.place();
    WordPlace place = said.place();
    int percent = said.context().wordStartPercent() - target.context().wordStartPercent();
    boolean sameClause =
        wanted.opensSentence() == place.opensSentence()
            && said.context().melody() == target.context().melody();
    return (wanted.before().equals(place.before()) ? 0 : perNeighbour)
        + (wanted.after().equals(place.after()) ? 0 : perNeighbour)
        + perPercent * Math.abs(percent)
        + (sameClause ? 0 : otherClause);
  }

  /** For a unit of another word, when the target's own was recorded. */
  float ofOtherWord() {
    return otherWord + 2 * perNeighbour + perPercent * 50 + otherClause;
  }
}
