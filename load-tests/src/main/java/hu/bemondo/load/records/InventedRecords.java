package hu.bemondo.load.records;

import hu.bemondo.ivr.speech.Message.Listing;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** Made-up records. A seed fixes their order, and none comes twice. Owned by one thread. */
public final class InventedRecords implements Supplier<Listing> {
  private final Grammar grammar = new Grammar("records.tsv");
  private final Set<Integer> givenHashes = new HashSet<>();
  private final SplittableRandom random;

  public InventedRecords(long seed) {
    random = new SplittableRandom(seed);
  }

  @Override
  public Listing get() {
    while (true) {
      Listing listing =
          new Listing(
              grammar.make("name", random),
              grammar.make("address", random),
              grammar.make("phone", random));
      if (givenHashes.add(listing.hashCode())) {
        return listing;
      }
    }
  }
}
