package hu.bemondo.ivr.urlplayback;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Scheduler;
import hu.bemondo.ivr.pacing.SynthesisPool;
import hu.bemondo.ivr.speech.Message;
import hu.bemondo.ivr.speech.SpeechOptions;
import hu.bemondo.ivr.speech.SpeechSource;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.Deque;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;

/**
 * The audio that Asterisk may download just now. Safe for any thread.
 *
 * <p>Asterisk keeps every URL's file on disk for ever, and replaces it only when the same URL is
 * asked for again and is stale. So by default a call borrows a <em>slot</em>: a random, always
 * stale URL that carries each of its sentences in turn, and at last nothing. If the operator lets
 * the PBX keep audio, URLs are instead named by their content and never go stale.
 */
public final class ClipShelf {
  /** What a download gets. */
  public record Download(ByteBuffer audio, boolean mayBeKept) {}

  private static final String PATH_PREFIX = "/media/";

  /** Calls that ask for one message within this time of each other share its synthesis. */
  private static final Duration SHARING_TIME = Duration.ofSeconds(5);

  private static final int MAX_SHARED_MESSAGES = 256;

  private record Request(Message message, SpeechOptions options) {}

  /** One path's audio, and how many calls offer it. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  private record Item(byte[] audio, int offers, Runnable onDownload) {}

  private final Map<String, Item> items = new ConcurrentHashMap<>();
  private final Deque<String> freeSlots = new ConcurrentLinkedDeque<>();
  private final Cache<Request, ClipChain> recent =
      Caffeine.newBuilder()
          .expireAfterWrite(SHARING_TIME)
          .maximumSize(MAX_SHARED_MESSAGES)
          .scheduler(Scheduler.systemScheduler())
          .executor(Runnable::run)
          .build();
  private final SpeechSource speech;
  private final SynthesisPool pool;
  private final boolean pbxKeepsAudio;

  public ClipShelf(SpeechSource speech, SynthesisPool pool, boolean pbxKeepsAudio) {
    this.speech = speech;
    this.pool = pool;
    this.pbxKeepsAudio = pbxKeepsAudio;
  }

  /** Reads the message and begins its first sentence. */
  public Loan lend(Message message, SpeechOptions options) {
    ClipChain chain =
        recent.get(
            new Request(message, options),
            request -> new ClipChain(speech.speak(message, options), pool));
    return new Loan(this, chain, pbxKeepsAudio ? null : takeSlot());
  }

  /** Takes the path of a request, which has an extension. */
  public Optional<Download> download(String path) {
    Item item = items.get(path);
    if (item == null) {
      return Optional.empty();
    }
    item.onDownload().run();
    return Optional.of(
        new Download(ByteBuffer.wrap(item.audio()).asReadOnlyBuffer(), pbxKeepsAudio));
  }

  public int openCount() {
    return items.size();
  }

  void put(String path, byte[] audio, Runnable onDownload) {
    items.compute(
        path, (same, old) -> new Item(audio, old == null ? 1 : old.offers() + 1, onDownload));
  }

  void remove(String path) {
    items.computeIfPresent(
        path,
        (same, old) ->
            old.offers() == 1 ? null : new Item(old.audio(), old.offers() - 1, old.onDownload()));
  }

  /** The slot freed last is taken first, so the PBX has no more files than calls at its peak. */
  void freeSlot(String slot) {
    freeSlots.push(slot);
  }

  /** Long, as Asterisk sizes the buffer for its own file's name by the URL. */
  static String pathOf(byte[] content) {
    try {
      return PATH_PREFIX
          + HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content))
          + ".sln";
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  private String takeSlot() {
    return Objects.requireNonNullElseGet(
        freeSlots.poll(), () -> pathOf(UUID.randomUUID().toString().getBytes(UTF_8)));
  }
}
