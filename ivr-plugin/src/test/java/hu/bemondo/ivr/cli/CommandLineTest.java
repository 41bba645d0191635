package hu.bemondo.ivr.cli;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import hu.bemondo.runtime.audio.AudioFormat;
import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.audio.WavReader;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands that speak use the default voice, and install it if need be. */
class CommandLineTest {
  record Result(int status, String out, String err) {}

  @TempDir Path folder;

  @Test
  void textThatLooksLikeAnOptionOrAFileIsText() {
    assertThat(run("words", "--as", "number", "-0,5").out())
        .isEqualTo("mínusz nulla egész öt tized\n");
    assertThat(run("words", "@pom.xml").out()).startsWith("kukac");
    assertThat(run("words", "--", "--voice").out()).containsIgnoringCase("voice");
    assertThat(run("phones", "község").out()).isEqualTo("k ø ʃː eː ɡ\n");
  }

  @Test
  void aBadLineIsReportedAndKeepsItsPlace() throws IOException {
    String lines = "1\n\n" + "x".repeat(10 << 20) + "\r\n😀\nМир\n2";
    Result result =
        run("words", "--batch", Files.writeString(folder.resolve("in"), lines).toString());
    assertThat(result.out().lines()).containsExactly("egy", "", "", "", "Mir", "kettő");
    assertThat(result.err()).hasLineCount(3).contains("line 2: ", "line 3: ", "line 4: ");
    assertThat(result.status()).isOne();
  }

  @Test
  void utf16AndHungarianCodePagesAreReadAndAnotherIsNamed() throws IOException {
    Path wide = Files.write(folder.resolve("wide"), "\uFEFFGyőr\r\n".getBytes(UTF_16LE));
    assertThat(run("words", "--batch", wide.toString())).isEqualTo(new Result(0, "Győr\n", ""));
    Path legacy = Files.write(folder.resolve("legacy"), "Győr".getBytes("windows-1250"));
    assertThat(run("words", "--batch", legacy.toString())).isEqualTo(new Result(0, "Győr\n", ""));
    Files.write(legacy, "Győr".getBytes("IBM852"));
    assertThat(run("words", "--batch", legacy.toString()).err()).contains("line 1", "as UTF-8");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "say szia -o x.mp3 | .wav, .sln",
        "say szia | give either -o",
        "say szia --voise hu -o x.wav | unknown option --voise",
        "say szia --voice nobody -o x.wav | the voice nobody is not installed",
        "say szia --rate 9 -o x.wav | rate must be",
        "words szia --lang xx | unknown language",
        "words --batch absent.txt | no such file",
        "read -o x.wav | give --name",
        "read --name Kiss --words --out-dir x | give one record with -o",
        "emotion x.wav --emotion sad | give -o",
        "voice install xx | there is hu",
      })
  void aMistakeIsOneLineThatNamesIt(String arguments, String cause) {
    Result result = run(arguments.split(" "));
    assertThat(result.err()).hasLineCount(1).startsWith("bemondo: ").contains(cause);
    assertThat(result.status()).isNotZero();
  }

  @Test
  void everyFormatHoldsTheSameSpeech() throws IOException {
    Path lines = Files.writeString(folder.resolve("in"), "\nTata");
    run("say", "Tata", "-o", folder.resolve("one.wav").toString());
    short[] samples = Telephony.toSamples(WavReader.read(folder.resolve("one.wav")));
    for (AudioFormat format : AudioFormat.values()) {
      String extension = format.extension();
      run(
          "say",
          "--batch",
          lines.toString(),
          "--out-dir",
          folder.toString(),
          "--format",
          extension);
      assertThat(folder.resolve("0001." + extension)).doesNotExist();
      assertThat(folder.resolve("0002." + extension)).hasBinaryContent(format.encode(samples));
    }
  }

  @Test
  void oneRecordMixesStoredUnitsNumberElementsAndSelection() throws Exception {
    Path plot = folder.resolve("plot.svg");
    Result result =
        run(
            "explain",
            "--json",
            "--plot",
            plot.toString(),
            "--name",
            "Zsombolyai Anna",
            "--address",
            "6720 Szeged, Fő utca 717");
    JsonNode phrases = new ObjectMapper().readTree(result.out()).get("phrases");
    assertThat(phrases)
        .extracting(phrase -> phrase.get("role").asText() + ": " + phrase.get("source").asText())
        .contains(
            "family name: selected units",
            "given name: stored unit (prepared)",
            "postcode: number elements (prepared)",
            "settlement: stored unit (prepared)",
            "house number: number elements (prepared)");
    var picture = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(plot.toFile());
    assertThat(picture.getDocumentElement().getTextContent()).contains("Zsombolyai", "postcode");
  }

  @Test
  void audioThatStandardOutputDidNotTakeIsAFailure() {
    PrintStream usual = System.out;
    PrintStream closed = new PrintStream(OutputStream.nullOutputStream());
    closed.close();
    System.setOut(closed);
    try {
      assertThat(run("say", "Tata", "-o", "-"))
          .isEqualTo(new Result(1, "", "bemondo: cannot write to standard output\n"));
    } finally {
      System.setOut(usual);
    }
  }

  static Result run(String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.commands()
            .setOut(new PrintWriter(out))
            .setErr(new PrintWriter(err))
            .execute(arguments);
    return new Result(status, out.toString(), err.toString());
  }
}
