package hu.bemondo.builder.script;

import hu.bemondo.runtime.script.Phrase;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;

/** One line for the speaker, with what the language's reader makes of it. */
final class Prompt implements Balancer.Offer {
  /**
   * A phrase to be stored.
   *
   * @param start the index of its first character in the prompt's text
   */
  record Placed(Phrase phrase, int firstWord, int start, int end) {}

  /**
   * A speaker may say a name otherwise than the rules do, and foreign names look rich in sounds.
   */
  private static final double COST_OF_NAME = 0.5;

  private static final Pattern NAME = Pattern.compile("(?<=[^.?!] )\\p{Lu}\\p{L}");

  private final String text;
  private final int[] units;
  private final int[] words;
  private final double seconds;
  private final double cost;
  private final List<Placed> slots;

  Prompt(String text, int[] units, int[] words, double seconds, List<Placed> slots) {
    this.text = text;
    this.units = units;
    this.words = words;
    this.seconds = seconds;
    this.slots = slots;
    cost = seconds * (1 + COST_OF_NAME * (double) NAME.matcher(text).results().count());
  }

  static double seconds(Collection<Prompt> prompts) {
    return prompts.stream().mapToDouble(Prompt::seconds).sum();
  }

  String text() {
    return text;
  }

  /** Its {@link WordUnits}. */
  int[] words() {
    return words;
  }

  List<Placed> slots() {
    return slots;
  }

  @Override
  public int[] units() {
    return units;
  }

  @Override
  public double seconds() {
    return seconds;
  }

  @Override
  public double cost() {
    return cost;
  }
}
