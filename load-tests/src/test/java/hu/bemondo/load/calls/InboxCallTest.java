package hu.bemondo.load.calls;

import static org.assertj.core.api.Assertions.assertThat;

import hu.bemondo.ivr.inbox.pin.PinHash;
import hu.bemondo.ivr.server.Server;
import hu.bemondo.ivr.speech.Announcer;
import hu.bemondo.ivr.speech.Folders;
import hu.bemondo.ivr.speech.Message;
import hu.bemondo.ivr.speech.SpeechOptions;
import hu.bemondo.ivr.speech.SpeechSource;
import hu.bemondo.load.hearing.Recording;
import hu.bemondo.load.lab.CallReport;
import hu.bemondo.load.lab.Dialplans;
import hu.bemondo.load.lab.Lab;
import hu.bemondo.load.lab.LabCall;
import hu.bemondo.load.sip.Phone;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The shipped inbox dialplan, through real Asterisk with the default voice. */
@Timeout(180)
class InboxCallTest {
  private static final String SMS = "Kesobb hivlak.";

  /** A prompt, and how much the caller had heard when it was asked for. */
  private record Played(Message message, String words, int startSample) {}

  private final List<Played> played = new CopyOnWriteArrayList<>();
  private final Announcer announcer = Announcer.open(Folders.fromEnvironment(), 0);
  private volatile int samplesHeard;
  private int awaited;

  @TempDir private Path home;

  @Test
  void aCallerEntersThePinAndMovesBetweenAnSmsAndAnEmail() throws IOException {
    Rig.assumeRealAsterisk();
    announcer.prepare(SpeechOptions.DEFAULT);
    try (Server server = Rig.server(new Witness(), mailbox());
        Lab lab = Rig.lab(server, "include => bemondo-inbox\n" + Dialplans.shipped("inbox.conf"));
        LabCall call = lab.dial("130", Map.of())) {
      Phone phone = call.phone();
      phone.listenUntilSpeech();
      "2468#".chars().forEach(key -> phone.press((char) key));
      pressAt(phone, "Két új üzenete van", '6');
      pressAt(phone, "első üzenet", '6');
      int mail = await(phone, "Feladó Nagy Béla");
      int afterMail = pressAt(phone, "Nincs több üzenet", '4');
      int sms = await(phone, "Feladó Kiss Éva");
      int afterSms = pressAt(phone, "második üzenet", '*');
      await(phone, "Viszonthallásra");
      assertThat(call.finish()).isEqualTo(new CallReport("OK", ""));

      assertThat(played.subList(mail, afterMail))
          .extracting(Played::words)
          .containsExactly("Feladó Nagy Béla", "Tárgy Lista", "könyv", "toll és papír");
      assertThat(played.get(afterSms - 1).words()).isEqualTo("Később hívlak");
      assertHeard(phone, mail, afterMail);
      assertHeard(phone, sms, afterSms);
    }
    assertThat(home.resolve("cur/1709730300.M1.host:2,S")).exists();
    assertThat(Files.readAllLines(home.resolve("state/anna.heard"))).hasSize(2);
  }

  private String mailbox() throws IOException {
    for (String folder : List.of("sms", "new", "cur")) {
      Files.createDirectory(home.resolve(folder));
    }
    Files.writeString(home.resolve("pin"), PinHash.of("2468", 1000).encoded());
    Files.writeString(home.resolve("people.csv"), "név,telefon\nKiss Éva,06 30 123 4567\n");
    Files.writeString(home.resolve("sms/IN20000501_100000_00_+36301234567_00.txt"), SMS);
    Files.writeString(
        home.resolve("new/1709730300.M1.host"),
        """
        From: =?iso-8859-2?Q?Nagy_B=E9la?= <bela@example.org>
        Subject: Lista
        Content-Type: text/html

        <style>li { color: red }</style><ul><li>k&ouml;nyv<li>toll &amp; papír</ul>
        <blockquote type="cite">Mit hozzak?</blockquote>
        """);
    return """
        directory.file = HOME/people.csv
        inbox.boxes = anna
        inbox.state = HOME/state
        inbox.anna.pin.file = HOME/pin
        inbox.anna.spool = HOME/sms
        inbox.anna.maildir = HOME
        """
        .replace("HOME", home.toString());
  }

  private int pressAt(Phone phone, String words, char key) throws IOException {
    int index = await(phone, words);
    phone.press(key);
    return index;
  }

  /** Listens until a prompt that begins with these words is asked for, and gives its index. */
  private int await(Phone phone, String words) throws IOException {
    phone.listenUntil(
        () -> {
          samplesHeard = phone.heard().samples().length;
          while (awaited < played.size() && !played.get(awaited).words().startsWith(words)) {
            awaited++;
          }
          return awaited < played.size();
        });
    return awaited++;
  }

  private void assertHeard(Phone phone, int from, int to) {
    Recording rendered = new Recording();
    for (Played prompt : played.subList(from, to)) {
      announcer.speak(prompt.message(), SpeechOptions.DEFAULT).forEachRemaining(rendered::append);
    }
    int start = played.get(from).startSample();
    Alignment.assertHeard(
        Arrays.copyOfRange(phone.heard().samples(), start, played.get(to).startSample()),
        rendered.samples());
  }

  private final class Witness implements SpeechSource {
    @Override
    public Iterator<short[]> speak(Message message, SpeechOptions options) {
      played.add(new Played(message, announcer.read(message, "hu").spelling(), samplesHeard));
      return announcer.speak(message, options);
    }

    @Override
    public Iterator<String> sentences(String text, String language) {
      return announcer.sentences(text, language);
    }
  }
}
