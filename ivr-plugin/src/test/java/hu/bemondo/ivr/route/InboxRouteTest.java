package hu.bemondo.ivr.route;

import static org.assertj.core.api.Assertions.assertThat;

import hu.bemondo.ivr.config.InboxSettings;
import hu.bemondo.ivr.directory.Directory;
import hu.bemondo.ivr.inbox.Inbox;
import hu.bemondo.ivr.speech.ListedVoices;
import hu.bemondo.ivr.speech.Message;
import hu.bemondo.ivr.speech.SpeechOptions;
import hu.bemondo.ivr.speech.SpeechSource;
import hu.bemondo.runtime.script.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InboxRouteTest {
  private static final String PIN = "titkos=2468#";
  private static final String MAIL = "maildir/new/1709730300.M1.host";

  @TempDir private Path home;
  private Set<String> installed = Set.of("hu");
  private int sentencesSplit;
  private Caller caller;

  @BeforeEach
  void deliver() throws IOException {
    for (String folder : List.of("sms", "maildir/new", "maildir/cur")) {
      Files.createDirectories(home.resolve(folder));
    }
    write("directory.csv", "név,telefon\nKiss Éva,06 30 123 4567\n");
    write("sms/IN20240305_140500_00_+36301234567_00.txt", "Szia. Holnap jovok.");
    write(MAIL, "From: Nagy Béla <b@example.org>\nSubject: Terv\n\nEgy. Kettő. Három.");
  }

  @Test
  void readsTheNewMessagesInOrderAndThenHasNone() throws IOException {
    assertThat(call(PIN)).isEqualTo(Outcome.PLAYED);
    assertThat(caller.texts())
        .containsExactly(
            "Kérem a titkos kódot, majd a kettőskeresztet.",
            "Két új üzenete van. Súgó, nulla.",
            "1. üzenet.",
            "Kiss Éva",
            "2024. március 5., 14:05",
            "Szia.",
            "Holnap jovok.",
            "2. üzenet.",
            "Nagy Béla",
            "Terv",
            "Egy.",
            "Kettő.",
            "Három.",
            "Nincs több üzenet.",
            "Viszonthallásra!");
    assertThat(caller.variables).containsEntry("BEMONDO_INBOX", "OPENED");
    call(PIN, "Korábbi üzenetek=6");
    assertThat(caller.texts())
        .containsSubsequence("Nincs új üzenete. Súgó, nulla.", "1. korábbi üzenet.", "Három.")
        .doesNotContain("Szia.");
  }

  @Test
  void keysMoveRepeatSkipAndSlowDown() throws IOException {
    call(PIN, "Szia=6", "Egy=4", "Szia=4", "Holnap=5", "Szia=3", "Egy=7", "Kettő=0", "Három=*");
    assertThat(caller.texts())
        .filteredOn(text -> text.matches("(Szia|Holnap|Egy|Kettő|Három|Ez az|Következő).*"))
        .map(text -> text.substring(0, 3))
        .containsExactly(
            "Szi", "Egy", "Szi", "Ez ", "Szi", "Hol", "Szi", "Hol", "Egy", "Egy", "Ket", "Köv",
            "Ket", "Hár");
    assertThat(caller.optionsOf("Egy."))
        .extracting(SpeechOptions::rate)
        .containsExactly(1d, 1d, .85);
  }

  @Test
  void onlyAMessagePlayedToItsEndIsHeard() throws IOException {
    call(PIN, "Holnap=3", "Három=*");
    assertThat(call(PIN, "Holnap=6", "Három=!")).isEqualTo(Outcome.HUNG_UP);
    call(PIN, "Szia=3", "Három=!");
    assertThat(caller.texts()).contains("Két új üzenete van. Súgó, nulla.");
    call(PIN, "Egy=!");
    assertThat(caller.texts()).contains("1 új üzenete van. Súgó, nulla.").doesNotContain("Szia.");
    assertThat(home.resolve(MAIL)).exists();
  }

  @Test
  void wrongPinsLockTheMailboxButSilenceDoesNot() throws IOException {
    call();
    call();
    Outcome denied = call("titkos=1111#", "Hibás=2222#", "Hibás=3333#");
    assertThat(denied)
        .isEqualTo(new Outcome(Status.BAD_INPUT, "", "mailbox anna was not given its PIN"));
    assertThat(caller.variables).containsEntry("BEMONDO_INBOX", "DENIED");
    call("titkos=4444#", "Hibás=5555#");
    assertThat(call(PIN).status()).isEqualTo(Status.BAD_INPUT);
    assertThat(caller.variables).containsEntry("BEMONDO_INBOX", "LOCKED");
    assertThat(caller.texts()).singleElement().asString().contains("zárolva");
  }

  @Test
  void aDamagedLockOutFileIsAnErrorNotAnOpenDoor() throws IOException {
    Files.createDirectory(home.resolve("inbox"));
    write("inbox/anna.lockout", "");
    assertThat(call(PIN).status()).isEqualTo(Status.ERROR);
    assertThat(caller.prompts).isEmpty();
  }

  @Test
  void whatCannotBeReadDoesNotBlockTheRest() throws IOException {
    write("maildir/new/1609730300.M0.host", "\0\0\0");
    write(MAIL, "Subject: Terv\n\nEgy. 你好. 你好. Három.");
    call(PIN);
    assertThat(caller.texts())
        .containsSubsequence("Ezt az üzenetet nem tudom megnyitni.", "Szia.")
        .containsSequence("Egy.", "Ezt a részt nem tudom felolvasni.", "Három.");
  }

  @Test
  void aSourceThatFailsIsAnnounced() throws IOException {
    Files.delete(home.resolve(MAIL));
    Files.delete(home.resolve("maildir/new"));
    call(PIN);
    assertThat(caller.texts().get(1)).startsWith("Az üzenetek egy része most nem érhető el. 1 új");
    Files.delete(home.resolve("sms/IN20240305_140500_00_+36301234567_00.txt"));
    assertThat(call(PIN).status()).isEqualTo(Status.ERROR);
    Files.createDirectory(home.resolve("maildir/new"));
    assertThat(call(PIN).status()).isEqualTo(Status.NOT_FOUND);
  }

  @Test
  void anEnglishMessageGetsTheEnglishVoiceOnlyIfThereIsOne() throws IOException {
    String english = "Your parcel is here.";
    write(MAIL, "Subject: Parcel\n\n" + english);
    call(PIN, english + "=!");
    assertThat(caller.optionsOf(english)).containsExactly(SpeechOptions.DEFAULT);
    installed = Set.of("hu", "en");
    write("sms/IN20240305_150500_00_Bank_00.txt", "Ez magyar.");
    call(PIN);
    assertThat(caller.optionsOf(english)).containsExactly(new SpeechOptions("en", null, 1));
    assertThat(caller.texts()).contains("The sender is unknown.");
    assertThat(caller.optionsOf("Ez magyar.")).containsExactly(SpeechOptions.DEFAULT);
  }

  @Test
  void aLongMessageIsSplitOnlyAsFarAsItIsHeard() throws IOException {
    write(MAIL, "Subject: Terv\n\n" + "Ez hosszú. ".repeat(5000));
    call(PIN, "Ez hosszú=*");
    assertThat(sentencesSplit).isLessThan(10);
  }

  @Test
  void aStuckKeyEndsTheVisit() throws IOException {
    List<String> cues = new ArrayList<>(List.of(PIN));
    cues.addAll(Collections.nCopies(5000, "üzenet=5"));
    assertThat(call(cues.toArray(String[]::new))).isEqualTo(Outcome.PLAYED);
    assertThat(caller.cues).isNotEmpty();
  }

  @Test
  void refusesAnUnknownMailboxAndOptions() throws IOException {
    for (String target : List.of("inbox?box=bela", "inbox?escape=1", "inbox?pin=2468")) {
      assertThat(serve(target).status()).isEqualTo(Status.BAD_INPUT);
    }
  }

  private Outcome call(String... cues) throws IOException {
    return serve("inbox", cues);
  }

  /** Opens the inbox anew, so whatever one call sees of another has survived a restart. */
  private Outcome serve(String target, String... cues) throws IOException {
    caller = new Caller(cues);
    List<SpeechOptions> listed = List.of(SpeechOptions.DEFAULT);
    var config = InboxSettings.of(home, "inbox.anna.spool = sms\ninbox.anna.maildir = maildir");
    try (Directory directory = Directory.open(InboxSettings.directory(home));
        Inbox inbox = Inbox.open(config, new Voices(), listed, directory, Clock.systemUTC())) {
      return new Router(new ListedVoices(listed), directory, inbox)
          .serve(target, List.of(), caller);
    }
  }

  private void write(String file, String text) throws IOException {
    Files.writeString(home.resolve(file), text);
  }

  private final class Voices implements SpeechSource {
    @Override
    public Iterator<short[]> speak(Message message, SpeechOptions options) {
      throw new AssertionError("a route speaks only through its call");
    }

    @Override
    public Iterator<String> sentences(String text, String language) {
      return List.of(text.split("(?<=\\.) ")).stream().peek(s -> sentencesSplit++).iterator();
    }

    @Override
    public boolean speaks(String language) {
      return installed.contains(language);
    }
  }

  /** Follows cues in order: {@code words=keys} types on hearing the words, and ! hangs up. */
  private static final class Caller implements Call {
    final List<Prompt> prompts = new ArrayList<>();
    final Map<String, String> variables = new HashMap<>();
    final Queue<String> cues;
    private final Queue<Character> typed = new ArrayDeque<>();

    Caller(String... cues) {
      this.cues = new ArrayDeque<>(List.of(cues));
    }

    List<String> texts() {
      return prompts.stream().map(Caller::text).toList();
    }

    List<SpeechOptions> optionsOf(String text) {
      return prompts.stream().filter(p -> text(p).equals(text)).map(Prompt::options).toList();
    }

    @Override
    public String variable(String name) {
      return variables.getOrDefault(name, "");
    }

    @Override
    public void setVariable(String name, String value) {
      variables.put(name, value);
    }

    @Override
    public Outcome play(Prompt prompt) {
      if (text(prompt).contains("你")) {
        throw new BadInputException("nothing to say");
      }
      prompts.add(prompt);
      if (!cues.isEmpty() && text(prompt).contains(cues.peek().split("=")[0])) {
        cues.remove().split("=")[1].chars().forEach(key -> typed.add((char) key));
        assertThat(prompt.escapeKeys() + "!").contains(String.valueOf(typed.peek()));
      }
      return awaitKey(0);
    }

    @Override
    public Outcome awaitKey(int timeoutMillis) {
      Character key = typed.poll();
      return key == null
          ? Outcome.PLAYED
          : key == '!' ? Outcome.HUNG_UP : Outcome.interruptedBy(key);
    }

    private static String text(Prompt prompt) {
      return prompt.message() instanceof Message.Sentence sentence
          ? sentence.passage().text()
          : ((Message.Text) prompt.message()).text();
    }
  }
}
