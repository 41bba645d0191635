package hu.bemondo.runtime.selection;

import static java.util.stream.Collectors.joining;

import hu.bemondo.runtime.data.DataFile;
import hu.bemondo.runtime.voice.VoiceException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** A named set of cost functions with its pruning rule. */
public enum Profile {
  STANDARD,
  /** The standard costs, weighed for a voice that knows its words and is played as recorded. */
  TUNED,
  PESTI,
  FARSBAYAN,
  SZKLANNY;

  public static Profile named(String label) {
    return Arrays.stream(values())
        .filter(profile -> profile.label().equals(label))
        .findFirst()
        .orElseThrow(
            () ->
                new VoiceException(
                    "unknown cost profile %s; this release has %s"
                        .formatted(
                            label,
                            Arrays.stream(values()).map(Profile::label).collect(joining(", ")))));
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** With the weights of {@code profiles.tsv}, in its order. */
  public Weights defaults() {
    Map<String, Double> weights = new LinkedHashMap<>();
    DataFile.resource(Profile.class, "profiles.tsv").stream()
        .filter(row -> row.field(0).equals(label()))
        .forEach(row -> weights.put(row.field(1), Double.parseDouble(row.field(2))));
    return new Weights(this, weights);
  }

  Costs costs(Inventory inventory, Weights weights) {
    return switch (this) {
      case STANDARD, TUNED -> new StandardCosts(inventory, weights);
      case PESTI -> new PestiCosts(inventory, weights);
      case FARSBAYAN -> new FarsBayanCosts(inventory, weights);
      case SZKLANNY -> new SzklannyCosts(inventory, weights);
    };
  }
}
