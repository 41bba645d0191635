package hu.bemondo.runtime.synthesis;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Phrases already spoken, for all voices together, bounded in bytes. Safe for many threads. */
public final class SpeechCache {
  /** A generous guess at a key, its words and the cache's own node. */
  private static final int ENTRY_OVERHEAD_BYTES = 512;

  private record Key(Synthesizer speaker, Cue cue, double rate) {}

  private final @Nullable Cache<Key, short[]> entries;

  /** With 0 bytes, nothing is kept. */
  public SpeechCache(long maxBytes) {
    entries =
        maxBytes == 0
            ? null
            : Caffeine.newBuilder()
                .maximumWeight(maxBytes)
                .<Key, short[]>weigher((key, samples) -> bytesOf(samples))
                .executor(Runnable::run)
                .build();
  }

  public long sizeInBytes() {
    if (entries == null) {
      return 0;
    }
    entries.cleanUp();
    return entries.asMap().values().stream().mapToLong(SpeechCache::bytesOf).sum();
  }

  /** Callers that ask for the same phrase at once share one synthesis. */
  short[] get(Synthesizer speaker, Cue cue, double rate, Supplier<short[]> synthesis) {
    if (entries == null) {
      return synthesis.get();
    }
    return entries.get(new Key(speaker, cue.withoutPause(), rate), key -> synthesis.get());
  }

  private static int bytesOf(short[] samples) {
    return ENTRY_OVERHEAD_BYTES + Short.BYTES * samples.length;
  }
}
