package hu.bemondo.ivr.server;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import hu.bemondo.ivr.speech.Message;
import hu.bemondo.ivr.speech.SpeechOptions;
import hu.bemondo.ivr.speech.SpeechSource;
import hu.bemondo.message.TextKind;
import hu.bemondo.runtime.script.BadInputException;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;

/** Speaks to nobody until the JIT has compiled the readers and the engine. */
public final class WarmUp {
  private static final Logger LOG = LogManager.getLogger(WarmUp.class);

  /** Enough for the hot loops to be compiled; a faster machine is then done sooner. */
  private static final int ENOUGH_ROUNDS = 200;

  private static final List<String> NAMES =
      List.of("dr. Kovács", "Szabó Gyuláné", "Tóth és Társa Kft.", "ifj. Horváth", "Smith");
  private static final List<String> STREETS = List.of("Fő u.", "Petőfi Sándor krt.", "Ady tér");

  private static final String MIXED =
      "Dr. Kiss, Fő u. 5., 14:30, $12, 5 kg, +1 212 555 0100, www.example.com, info@example.com";

  private WarmUp() {}

  public static void run(SpeechSource speech, SpeechOptions voice, Duration limit) {
    long startNanos = System.nanoTime();
    Random random = new Random(1);
    int rounds = 0;
    for (; rounds < ENOUGH_ROUNDS && System.nanoTime() - startNanos < limit.toNanos(); rounds++) {
      // A new rate each time, or the cache would answer instead of the engine.
      SpeechOptions options = voice.withRate(1 + random.nextDouble() / 100);
      for (Message message : messages(random)) {
        try {
          speech.speak(message, options).forEachRemaining(piece -> {});
        } catch (BadInputException e) {
          LOG.debug("This language cannot read a warm-up message: {}", e.getMessage());
        }
      }
    }
    LOG.info(
        "Warmed up with {} rounds in {} ms",
        rounds,
        NANOSECONDS.toMillis(System.nanoTime() - startNanos));
  }

  private static List<Message> messages(Random random) {
    String address =
        "%d Budapest, %s %d. II. em. %d."
            .formatted(
                1011 + random.nextInt(200),
                STREETS.get(random.nextInt(STREETS.size())),
                1 + random.nextInt(150),
                1 + random.nextInt(30));
    String phone = "+36 30 " + (1_000_000 + random.nextInt(9_000_000));
    String text =
        "Egyenlege %d Ft. Jó lesz 2024. 05. %d-én?"
            .formatted(random.nextInt(1_000_000), 10 + random.nextInt(20));
    return List.of(
        new Message.Listing(NAMES.get(random.nextInt(NAMES.size())), address, phone),
        new Message.Text(text, TextKind.TEXT),
        // Each reader's patterns and word lists are loaded by the first text that needs them.
        new Message.Text(MIXED, TextKind.TEXT),
        new Message.Text("2 + 3 = 5", TextKind.FORMULA),
        // Loads the accent model, which would otherwise hold up the first caller who needs it.
        new Message.Text("kesobb hivlak", TextKind.SMS));
  }
}
