package hu.bemondo.ivr.route;

import hu.bemondo.ivr.inbox.Visit;
import hu.bemondo.ivr.route.InboxWording.Line;
import hu.bemondo.ivr.speech.Message;
import hu.bemondo.ivr.speech.Reading;
import hu.bemondo.ivr.speech.SpeechOptions;
import hu.bemondo.message.TextKind;
import hu.bemondo.message.mail.Passage;
import hu.bemondo.runtime.script.BadInputException;
import java.io.IOException;
import java.util.Iterator;
import java.util.Optional;

/** Plays a mailbox sentence by sentence under the caller's keys. Owned by the call's thread. */
final class MessagePlayer {
  private static final String NONE = "";
  private static final String HELP = "0";
  private static final String SKIP = "3";
  private static final String PREVIOUS = "4";
  private static final String REPEAT = "5";
  private static final String NEXT = "6";
  private static final String SLOWER = "7";
  private static final String FASTER = "9";
  private static final String LEAVE = "*";
  private static final String KEYS =
      HELP + SKIP + PREVIOUS + REPEAT + NEXT + SLOWER + FASTER + LEAVE;

  private static final double RATE_STEP = 0.15;
  private static final int LINE_PAUSE_MILLIS = 500;

  /** Every prompt ends in this much silence of the transport's own. */
  private static final int TAIL_MILLIS = 160;

  /** A stuck key must not hold a channel for ever. */
  private static final int MAX_KEYS = 2000;

  private final Dialogue dialogue;
  private final InboxWording lines;
  private final Visit visit;
  private final int waitMillis;
  private double rate;
  private int keysTaken;

  MessagePlayer(Dialogue dialogue, InboxWording lines, Visit visit, int waitMillis) {
    this.dialogue = dialogue;
    this.lines = lines;
    this.visit = visit;
    this.waitMillis = waitMillis;
    this.rate = dialogue.speech().rate();
  }

  /** New messages follow one another unasked; past them, silence ends the visit. */
  void play() throws IOException {
    int index = -1;
    String key = say(greeting());
    while (!key.equals(LEAVE)) {
      if (key.equals(NONE) && index + 1 >= visit.newCount()) {
        key = askOn(index);
        if (key.equals(NONE)) {
          break;
        }
      } else if (key.equals(REPEAT)) {
        key = index < 0 ? say(greeting()) : message(index);
      } else if (key.equals(PREVIOUS) && index > 0) {
        key = message(--index);
      } else if (key.equals(PREVIOUS)) {
        key = say(lines.of(Line.NO_EARLIER));
        key = key.isEmpty() ? REPEAT : key;
      } else if (index + 1 < visit.size()) {
        key = message(++index);
      } else {
        key = NONE;
      }
    }
    dialogue.say(lines.of(Line.GOODBYE), "");
  }

  private String greeting() {
    Line count = visit.overflows() ? Line.MANY_NEW : Line.NEW_COUNT;
    return (visit.missesSources() ? lines.of(Line.UNREACHABLE) + " " : "")
        + (visit.newCount() == 0 ? lines.of(Line.NO_NEW) : lines.of(count, visit.newCount()))
        + " "
        + lines.of(Line.KEY_HELP);
  }

  private String askOn(int index) throws IOException {
    String question = lines.of(index + 1 == visit.size() ? Line.NO_MORE : Line.KEY_OLD);
    if (index >= 0 && index + 1 == visit.newCount() && index + 1 < visit.size()) {
      question = lines.of(Line.NO_MORE_NEW) + " " + question;
    }
    String key = say(question);
    while (key.isEmpty()) {
      key = counted(dialogue.awaitKey(waitMillis));
      if (key.isEmpty()) {
        return NONE;
      }
      if (!moves(key)) {
        key = adjust(key);
      }
    }
    return key;
  }

  /** Gives the key that left the message, or none at its end. */
  private String message(int index) throws IOException {
    int old = index - visit.newCount();
    String key =
        say(old < 0 ? lines.of(Line.NUMBER, index + 1) : lines.of(Line.OLD_NUMBER, old + 1));
    if (!key.isEmpty()) {
      return key;
    }
    Optional<Reading> opened = visit.read(index, dialogue.speech());
    if (opened.isEmpty()) {
      return say(lines.of(Line.UNREADABLE));
    }
    Reading reading = opened.get();
    boolean excused = false;
    for (Iterator<Passage> sentences = reading.sentences(); sentences.hasNext(); ) {
      try {
        key = sentence(sentences.next(), reading.options());
        excused = false;
      } catch (BadInputException e) {
        // Once for a whole run of sentences in another script.
        key = excused ? key : sentence(reading.unspeakable(), reading.options());
        excused = true;
      }
      if (moves(key)) {
        return key;
      }
    }
    if (key.isEmpty()) {
      visit.markHeard(index);
    }
    return NONE;
  }

  private String say(String text) throws IOException {
    String key =
        sentence(new Passage("", text, TextKind.TEXT, LINE_PAUSE_MILLIS), dialogue.speech());
    return key.equals(SKIP) ? NONE : key;
  }

  /** Gives none, SKIP or a key that moves. After help or a change of speed it begins again. */
  private String sentence(Passage passage, SpeechOptions voice) throws IOException {
    while (true) {
      String key = once(passage, voice);
      if (key.isEmpty() || key.equals(SKIP) || moves(key)) {
        return key;
      }
      key = adjust(key);
      if (!key.isEmpty()) {
        return key;
      }
    }
  }

  /** Acts on a key that stays in place, and gives any key that moves on meanwhile. */
  private String adjust(String pressed) throws IOException {
    String key = pressed;
    if (key.equals(HELP)) {
      Passage help = new Passage("", lines.of(Line.HELP), TextKind.TEXT, LINE_PAUSE_MILLIS);
      key = once(help, dialogue.speech());
    }
    if (key.equals(SLOWER) || key.equals(FASTER)) {
      double wanted = rate + (key.equals(SLOWER) ? -RATE_STEP : RATE_STEP);
      rate = Math.max(SpeechOptions.MIN_RATE, Math.min(SpeechOptions.MAX_RATE, wanted));
    }
    return moves(key) ? key : NONE;
  }

  private String once(Passage passage, SpeechOptions voice) throws IOException {
    Passage trimmed = passage.withPauseAfter(Math.max(0, passage.pauseAfterMillis() - TAIL_MILLIS));
    Dialogue paced = new Dialogue(dialogue.call(), voice.withRate(rate));
    return counted(paced.play(new Message.Sentence(trimmed), KEYS));
  }

  private String counted(String key) {
    return !key.isEmpty() && ++keysTaken > MAX_KEYS ? LEAVE : key;
  }

  private static boolean moves(String key) {
    return key.equals(NEXT) || key.equals(PREVIOUS) || key.equals(REPEAT) || key.equals(LEAVE);
  }
}
