package hu.bemondo.ivr.route;

import static org.assertj.core.api.Assertions.assertThat;

import hu.bemondo.ivr.config.DirectoryConfig;
import hu.bemondo.ivr.directory.Directory;
import hu.bemondo.ivr.speech.Message;
import hu.bemondo.ivr.speech.SpeechOptions;
import hu.bemondo.message.TextKind;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RouterTest {
  private static final Map<String, String> VARIABLES =
      Map.of(
          "TEXT", "Első sor,\n\n\"második\"", "N", "Kiss Éva", "A", "Pécs, Fő tér 1.", "P", "112");

  private final List<Prompt> played = new ArrayList<>();
  private final Call call =
      new Call() {
        @Override
        public String variable(String name) {
          return VARIABLES.getOrDefault(name, "");
        }

        @Override
        public void setVariable(String name, String value) {}

        @Override
        public Outcome awaitKey(int timeoutMillis) {
          throw new AssertionError("say and record wait for no key");
        }

        @Override
        public Outcome play(Prompt prompt) {
          if (prompt.message() instanceof Message.Text text && text.text().equals("secret")) {
            throw new NumberFormatException(text.text());
          }
          played.add(prompt);
          return Outcome.PLAYED;
        }
      };

  @Test
  void rejoinsTextThatAsteriskSplitAtCommas() throws IOException {
    assertThat(prompt("say", "Good morning", " Ms Vale", " rate=2", "5 \"blue\"").message())
        .isEqualTo(new Message.Text("Good morning, Ms Vale, rate=2,5 \"blue\"", TextKind.TEXT));
  }

  @Test
  void takesTextAndOptionsFromTheTarget() throws IOException {
    assertThat(prompt("say?var=TEXT&as=address&voice=b%C3%A9la&rate=1.25&escape=*#"))
        .isEqualTo(
            new Prompt(
                new Message.Text(VARIABLES.get("TEXT"), TextKind.ADDRESS),
                new SpeechOptions("hu", "béla", 1.25),
                "*#"));
  }

  @Test
  void theConfiguredVoiceIsOnlyForItsOwnLanguage() throws IOException {
    assertThat(prompt("say", "a").options().voice()).isEqualTo("anna");
    assertThat(prompt("say?lang=en", "a").options()).isEqualTo(new SpeechOptions("en", null, 1));
  }

  @ParameterizedTest
  @CsvSource({
    "say, 0123456789*#ABCD",
    "say?escape=none, ''",
    "say?escape=, ''",
    "say?escape=%23, #"
  })
  void anyKeyInterruptsUnlessToldOtherwise(String target, String keys) throws IOException {
    assertThat(prompt(target, "a").escapeKeys()).isEqualTo(keys);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Éva                                 | ''                  | ''
          Éva,Pécs, Fő tér 1.                 | Pécs, Fő tér 1.     | ''
          Éva,Pécs, Fő tér, 12-14             | Pécs, Fő tér, 12-14 | ''
          Éva,Pécs, Fő tér 1.,+36 72 123 456  | Pécs, Fő tér 1.     | +36 72 123 456
          Éva,Pécs,                           | Pécs                | ''
          Éva,,06721234567                    | ''                  | 06721234567
          """)
  void findsTheRecordAmongSplitArguments(String arguments, String address, String phone)
      throws IOException {
    assertThat(prompt("record", arguments.split(",", -1)).message())
        .isEqualTo(new Message.Listing("Éva", address, phone));
  }

  @Test
  void readsARecordFromVariables() throws IOException {
    assertThat(prompt("record?name_var=N&address_var=A&phone_var=P").message())
        .isEqualTo(new Message.Listing("Kiss Éva", "Pécs, Fő tér 1.", "112"));
  }

  @ParameterizedTest
  @CsvSource({
    "'', secret, unknown route",
    "secret, a, unknown route",
    "say, ' ', empty",
    "say?var=UNSET, '', empty",
    "say?var=TEXT, secret, not both",
    "say?var=ENV(secret), '', name of a variable",
    "say?var=A}${secret, '', name of a variable",
    "say?secret=1, a, unknown option",
    "say?secret, a, name=value",
    "say?as=secret, a, unknown kind",
    "say?as=name&as=text, a, twice",
    "say?rate=NaN, a, rate must",
    "say?rate=2.1, a, rate must",
    "say?escape=secret, a, escape must",
    "say?voice=%secret, a, broken percent",
    "record, '', empty",
    "record?as=name, a, unknown option"
  })
  void refusesBadRequestsWithoutQuotingThem(String target, String argument, String reason)
      throws IOException {
    Outcome outcome = serve(target, argument);

    assertThat(outcome.status()).isEqualTo(Status.BAD_INPUT);
    assertThat(outcome.reason()).contains(reason).doesNotContain("secret");
    assertThat(played).isEmpty();
  }

  @Test
  void aMissingDirectoryIsAnErrorRatherThanNoMatch() throws IOException {
    assertThat(serve("lookup", "112"))
        .isEqualTo(Outcome.error("there is no directory; put one in absent.csv"));
  }

  @Test
  void whatIsLoggedHoldsNeitherTextNorKeys() throws IOException {
    assertThat(serve("say", "secret").toString())
        .startsWith("ERROR: java.lang.NumberFormatException")
        .doesNotContain("secret");
    assertThat(Outcome.interruptedBy('7').toString()).doesNotContain("7");
  }

  @Property(tries = 500, seed = "1")
  void anyQueryIsPlayedOrRefused(@ForAll("queries") String query) throws IOException {
    assertThat(serve("say?" + query, "a").status()).isIn(Status.OK, Status.BAD_INPUT);
  }

  @Provide
  Arbitrary<String> queries() {
    return Arbitraries.of(
            "rate=", "var=", "escape=", "as=", "&", "=", "%", "%-1", "1", ".", "?", "ő")
        .list()
        .ofMaxSize(6)
        .map(parts -> String.join("", parts));
  }

  private Prompt prompt(String target, String... arguments) throws IOException {
    assertThat(serve(target, arguments)).isEqualTo(Outcome.PLAYED);
    return played.get(played.size() - 1);
  }

  private Outcome serve(String target, String... arguments) throws IOException {
    var absent = new DirectoryConfig.CsvFile(Path.of("absent.csv"), false, Optional.empty());
    try (Directory directory = Directory.open(new DirectoryConfig(absent, "HU"))) {
      Router router = Routers.of(new SpeechOptions("hu", "anna", 1), directory);
      return router.serve(target, List.of(arguments), call);
    }
  }
}
