package hu.bemondo.ivr.route;

import static org.assertj.core.api.Assertions.assertThat;

import hu.bemondo.ivr.config.DirectoryConfig;
import hu.bemondo.ivr.directory.Directory;
import hu.bemondo.ivr.speech.SpeechOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DirectoryRoutesTest {
  private static final String RECORDS =
      """
      name,address,phone,mobile,extension
      dr. Kiss Pál,Pécs,06 72 555 102,+36 30 555 0111,301
      Kiss Éva,Győr,06 20 555 0111,,
      Pálos Ede,,,,
      Tóth Ida,,06 1 555 0101&SIP/x@y,,
      李,,06 1 555 0199,,401
      Zöld Ede,,06 1 555 0199,,402
      """
          + IntStream.range(0, 25)
              .mapToObj("Nagy Ödön,,,,5%02d\n"::formatted)
              .collect(Collectors.joining());

  private static Directory directory;

  private final ScriptedCall call = new ScriptedCall();

  @BeforeAll
  static void open(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("directory.csv"), RECORDS);
    directory =
        Directory.open(
            new DirectoryConfig(new DirectoryConfig.CsvFile(file, true, Optional.empty()), "HU"));
  }

  @AfterAll
  static void close() {
    directory.close();
  }

  @ParameterizedTest
  @CsvSource({
    "ask, 007#9, 007",
    "ask, ^12*3, 12*3",
    "ask, 12.3, 12",
    "ask, .1, ''",
    "ask, ^#1, ''",
    "ask?max=1, ^12, 1",
    "ask?max=3&terminator=none, 1#23, 1#2",
    "ask?terminator=*, 1#*2, 1#"
  })
  void askCollectsKeys(String target, String keys, String digits) throws IOException {
    Outcome outcome = serve(target, keys, "Kód?");

    assertThat(outcome.status()).isEqualTo(Status.OK);
    assertThat(outcome.digits()).isEqualTo(digits);
    assertThat(call.heard).containsExactly("Kód?");
  }

  @Test
  void askWaitsLongerForTheFirstKey() throws IOException {
    serve("ask?timeout=10&digit_timeout=1.5", "12", "Kód?");

    assertThat(call.waitsMillis).containsExactly(10_000, 1500, 1500);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          directory           ; 5477#1        ; +36205550111 ; [Kiss Éva||]
          directory           ; ^5477#^2^1    ; 301          ; [Kiss Éva||][dr. Kiss Pál||]
          directory           ; 547707#1      ; 301          ; [dr. Kiss Pál||]
          directory           ; 725#21        ; 301          ; [Pálos Ede||][dr. Kiss Pál||]
          directory?by=given  ; 725#1         ; 301          ; [dr. Kiss Pál||]
          directory?by=family ; 725#2         ; ''           ; [Pálos Ede||]
          directory?by=family ; 725#1         ; ''           ; [Pálos Ede||][Pálos Ede||]
          directory           ; 382#3*1       ; +36205550111 ; [Kiss Éva||][spell Kiss Éva][Kiss Éva||]
          directory           ; 999#382#0868#1; +3615550101  ; [Kiss Éva||][Tóth Ida||]
          directory           ; 5477#         ; ''           ; [Kiss Éva||][dr. Kiss Pál||]
          directory?connect=no; 382#^1        ; ''           ; [Kiss Éva||][Kiss Éva||]
          lookup              ; 06305550111#1 ; 301          ; [dr. Kiss Pál|Pécs|]
          lookup              ; 0615550199#21 ; 402          ; [Zöld Ede||]
          lookup?menu=no&read=phone ; 72555102# ; 301        ; [||06 72 555 102]
          """)
  void theKeysLeadThroughTheMatches(String target, String keys, String dial, String records)
      throws IOException {
    assertThat(serve(target, keys).status()).isEqualTo(Status.OK);
    assertThat(String.join("", recordsHeard())).isEqualTo(records);
    assertThat(call.variables).containsEntry("BEMONDO_DIAL", dial);
  }

  @Test
  void theMenuNamesOnlyTheKeysThatWork() throws IOException {
    serve("directory?tries=1&terminator=none&max=3&lang=en", "725");

    assertThat(call.heard.get(0)).doesNotContain("hash");
    assertThat(call.heard.get(1)).isEqualTo("There are 2 matches.");
    assertThat(call.heard.get(3)).contains("next").doesNotContain("connected", "new search");
    assertThat(call.heard.get(5)).contains("connected", "To go on").doesNotContain("next");
    assertThat(call.heard.get(6)).isEqualTo("There are no more matches.");
  }

  @Test
  void neitherACommonNameNorAStuckKeyHoldsTheCall() throws IOException {
    serve("directory", "6249#" + "*".repeat(10));

    assertThat(call.heard.get(1)).contains("Sok a találat", "20");
    assertThat(recordsHeard()).hasSize(10 + 19);
  }

  @Test
  void givesUpAfterTheTries() throws IOException {
    assertThat(serve("directory", ".999#998#")).isEqualTo(new Outcome(Status.NOT_FOUND, "998", ""));
    assertThat(call.heard).hasSize(4);
    assertThat(call.heard.get(1)).startsWith("Nem adott meg semmit.");
    assertThat(call.heard.get(3)).isEqualTo("Sajnos nincs találat.");
  }

  @Test
  void looksUpAnArgumentAVariableOrTheCaller() throws IOException {
    call.variables.put("N", "0036 20 555-0111");
    call.callerNumber = "+3672555102";

    serve("lookup?menu=no", "", "(30) 555 0111");
    serve("lookup?menu=no&var=N", "");
    serve("lookup?menu=no&from=caller&read=name", "");

    assertThat(call.heard)
        .containsExactly("[dr. Kiss Pál|Pécs|]", "[Kiss Éva|Győr|]", "[dr. Kiss Pál||]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "anonymous", "06 70 555 0111", "555 0111"})
  void anUnknownCallerIsLeftToTheDialplan(String number) throws IOException {
    call.callerNumber = number;

    assertThat(serve("lookup?from=caller", "").status()).isEqualTo(Status.NOT_FOUND);
    assertThat(call.heard).isEmpty();
    assertThat(call.variables).containsEntry("BEMONDO_DIAL", "");
  }

  @ParameterizedTest
  @ValueSource(strings = {"^!", "54!", "382#^!", "382#!", "382#1^!"})
  void aHangUpEndsItAndDialsNobody(String keys) throws IOException {
    assertThat(serve("directory", keys)).isEqualTo(Outcome.HUNG_UP);
    assertThat(call.variables).containsEntry("BEMONDO_DIAL", "");
  }

  @ParameterizedTest
  @CsvSource({
    "ask?max=0, a, max must",
    "ask?max=65, a, max must",
    "ask?timeout=61, a, timeout must",
    "ask?digit_timeout=secret, a, digit_timeout must",
    "ask?terminator=5, a, terminator must",
    "ask, '', empty",
    "lookup, secret, not a phone number",
    "lookup, '', not a phone number",
    "lookup?from=caller, 112, only one",
    "lookup?from=secret, , from must",
    "lookup?read=secret, 112, read must",
    "lookup?menu=secret, 112, yes or no",
    "directory?by=secret, , by must",
    "directory?lang=../secret, , no prompts",
    "directory, secret, no arguments"
  })
  void refusesBadRequestsWithoutQuotingThem(String target, String argument, String reason)
      throws IOException {
    Outcome outcome = argument == null ? serve(target, "") : serve(target, "", argument);

    assertThat(outcome.status()).isEqualTo(Status.BAD_INPUT);
    assertThat(outcome.reason()).contains(reason).doesNotContain("secret");
    assertThat(call.heard).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"lookup?menu=maybe", "lookup?menu", "directory?by=any&by=any"})
  void noMistakeLeavesAnEarlierNumberToBeDialled(String target) throws IOException {
    assertThat(serve(target, "").status()).isEqualTo(Status.BAD_INPUT);
    assertThat(call.variables).containsEntry("BEMONDO_DIAL", "");
  }

  @ParameterizedTest
  @ValueSource(strings = {"hu", "en"})
  void everyLanguageHasEveryPrompt(String language) {
    SearchWording wording = SearchWording.in(language);

    assertThat(SearchWording.Line.values()).allMatch(line -> wording.of(line).endsWith("."));
  }

  private List<String> recordsHeard() {
    return call.heard.stream().filter(text -> text.startsWith("[")).toList();
  }

  private Outcome serve(String target, String keys, String... arguments) throws IOException {
    call.variables.put("BEMONDO_DIAL", "stale");
    call.willPress(keys);
    return Routers.of(SpeechOptions.DEFAULT, directory).serve(target, List.of(arguments), call);
  }
}
