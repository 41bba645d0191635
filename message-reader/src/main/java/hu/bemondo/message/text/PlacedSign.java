package hu.bemondo.message.text;

import hu.bemondo.number.TokenPattern;

/** A sign that has a name of its own in some surroundings, and that name. */
public record PlacedSign(TokenPattern pattern, String said) {
  public PlacedSign(String signs, String regex, String said) {
    this(new TokenPattern(signs, regex), said);
  }
}
