package hu.bemondo.load.traffic;

import hu.bemondo.ivr.speech.Message.Listing;
import hu.bemondo.load.measure.Attempt;
import hu.bemondo.load.measure.Attempt.Ending;
import hu.bemondo.load.measure.Encoding;
import hu.bemondo.load.measure.Hearing;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The person on one call, who knows what was asked for and so what should happen. A {@link Line}
 * reports to it: {@code nextRecord, requested, hear…, answered}, over again, and at last {@code
 * left}. Owned by the {@link MediaLoop}.
 */
public final class Caller {
  private static final double HANG_UP_SHARE = 0.2;
  private static final double KEY_SHARE = 0.3;
  private static final String KEYS = "0123456789*#";

  /** Whims are spread over about a record's length, but a third fall while audio is set up. */
  private static final long WHIM_NANOS = 8_000_000_000L;

  private static final long EARLY_WHIM_NANOS = 100_000_000;

  /** A key this near the end of a message may find it over, or stop the next one instead. */
  private static final long KEY_RACE_NANOS = 1_000_000_000;

  /** No record takes this long, so a server that streams for ever cannot keep a run going. */
  private static final long LONGEST_REQUEST_NANOS = 120_000_000_000L;

  private record Request(Listing listing, Hearing hearing) {}

  private final Traffic traffic;
  private final Line line;
  private @Nullable Request request;
  private @Nullable Future<?> whim;
  private boolean leaving;
  private String key = "";
  private long keyNanos;
  private long idleSinceNanos = System.nanoTime();

  Caller(Traffic traffic, Line line) {
    this.traffic = traffic;
    this.line = line;
  }

  /** What to ask for next. If nothing, the line should end the call. */
  public Optional<Listing> nextRecord() {
    leaving |= !traffic.isOpen();
    return leaving ? Optional.empty() : Optional.of(traffic.nextRecord());
  }

  /** Starts the clock, from when the request was due even if it went out later. */
  public void requested(Listing listing, long dueNanos) {
    if (leaving) {
      return;
    }
    request = new Request(listing, traffic.newHearing(dueNanos));
    if (traffic.plan().restless()) {
      planWhim(traffic.random());
    }
  }

  public void hear(Encoding encoding, ByteBuffer bytes, int offset, int length) {
    if (request != null) {
      request.hearing().frame(encoding, bytes, offset, length, System.nanoTime());
    }
  }

  public void missed(int frames) {
    if (request != null) {
      request.hearing().lost(frames);
    }
  }

  /** The dialplan went on, with these values of BEMONDO_STATUS and BEMONDO_DIGITS. */
  public void answered(String status, String digits) {
    if (request == null) {
      return;
    }
    Hearing hearing = request.hearing();
    boolean pressed = !key.isEmpty() && keyNanos - hearing.requestNanos() > -KEY_RACE_NANOS;
    if (status.equals("INTERRUPTED") && pressed && digits.equals(key)) {
      key = "";
      end(Ending.INTERRUPTED, "");
    } else if (status.equals("INTERRUPTED") && !digits.isEmpty()) {
      end(Ending.FAILED, "interrupted by a key that was not pressed");
    } else if (!status.equals("OK")) {
      end(Ending.FAILED, status.isEmpty() ? "no status" : "status " + status);
    } else if (!hearing.hasSound()) {
      end(Ending.FAILED, "OK without speech");
    } else if (pressed
        && keyNanos - hearing.requestNanos() > 0
        && System.nanoTime() - keyNanos > KEY_RACE_NANOS) {
      end(Ending.FAILED, "key ignored");
    } else {
      end(Ending.PLAYED, "");
    }
  }

  public void left() {
    if (!leaving) {
      fail("call dropped");
    }
    leaving = true;
    traffic.remove(this);
  }

  public boolean isLeaving() {
    return leaving;
  }

  boolean isListening() {
    return request != null && request.hearing().hasBegun();
  }

  void hangUp() {
    end(Ending.HUNG_UP, "");
    if (!leaving) {
      leaving = true;
      line.hangUp();
    }
  }

  /** Gives up on a call where nothing happens, so that every run comes to an end. */
  void checkPatience(long nowNanos) {
    long quietNanos =
        nowNanos - (request == null ? idleSinceNanos : request.hearing().lastArrivalNanos());
    boolean endless =
        request != null && nowNanos - request.hearing().requestNanos() > LONGEST_REQUEST_NANOS;
    if (quietNanos <= traffic.plan().patience().toNanos() && !endless) {
      return;
    }
    if (leaving) {
      fail("call did not end");
      traffic.remove(this);
    } else {
      fail("timed out");
      hangUp();
    }
  }

  private void planWhim(RandomGenerator random) {
    double draw = random.nextDouble();
    long delayNanos = random.nextLong(random.nextInt(3) == 0 ? EARLY_WHIM_NANOS : WHIM_NANOS);
    if (draw < HANG_UP_SHARE) {
      whim = traffic.loop().after(delayNanos, this::hangUp);
    } else if (draw < HANG_UP_SHARE + KEY_SHARE) {
      char chosen = KEYS.charAt(random.nextInt(KEYS.length()));
      whim = traffic.loop().after(delayNanos, () -> press(chosen));
    }
  }

  private void press(char chosen) {
    boolean earlierKeyMayCome = !key.isEmpty() && System.nanoTime() - keyNanos < KEY_RACE_NANOS;
    if (!isListening() || earlierKeyMayCome) {
      // Asterisk may drop a key pressed before the prompt, and of two keys either may stop it.
      whim = traffic.loop().after(Hearing.FRAME_NANOS, () -> press(chosen));
      return;
    }
    key = String.valueOf(chosen);
    keyNanos = System.nanoTime();
    line.press(chosen);
  }

  private void fail(String reason) {
    if (request == null) {
      traffic.countBrokenCall();
    }
    end(Ending.FAILED, reason);
  }

  private void end(Ending ending, String reason) {
    idleSinceNanos = System.nanoTime();
    if (whim != null) {
      whim.cancel(false);
    }
    if (request != null) {
      traffic.add(
          new Attempt(request.listing(), request.hearing(), ending, reason, idleSinceNanos));
      request = null;
    }
  }
}
