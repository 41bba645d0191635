package hu.bemondo.ivr.directory.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.bemondo.ivr.directory.entry.Entry;
import hu.bemondo.runtime.data.DataFileException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class EntryReaderTest {
  private static final String CLEAN =
      "name,address,phone\nSzőke Éva,\"7621 Pécs, Fűz utca 1.\",0672555102\n";
  private static final Entry EVA =
      new Entry("Szőke Éva", "7621 Pécs, Fűz utca 1.", "0672555102", "", "");

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "UTF-32LE, true",
    "windows-1250, false",
    "ISO-8859-2, false"
  })
  void detectsTheEncoding(String encoding, boolean marked) throws IOException {
    assertThat(read(((marked ? "\uFEFF" : "") + CLEAN).getBytes(encoding))).containsExactly(EVA);
  }

  @ParameterizedTest
  @MethodSource
  void readsTheSameRecordFrom(String text) throws IOException {
    assertThat(read(text.getBytes(UTF_8))).containsExactly(EVA);
  }

  static Stream<String> readsTheSameRecordFrom() {
    return Stream.of(
        "NÉV;Cím;Telefonszám\r\nSzőke Éva;7621 Pécs, Fűz utca 1.;0672555102",
        "Phone_Number\tnote\tFull name\tcim\r0672555102\tx\tSzőke Éva\t7621 Pécs, Fűz utca 1.\r",
        "sep=,\nÜgyfelek, \"2026\n\n" + CLEAN.replace("phone\n", "phone\n,,\n\n") + "\n \n",
        "\uFEFF\"name\"" + CLEAN.substring(4),
        Normalizer.normalize(CLEAN.replace("name", "Név"), Normalizer.Form.NFD),
        CLEAN.replace("Szőke ", " Szőke\u00A0 \u200B").replace(",\"", " , \""),
        CLEAN.replace("Pécs, ", "Pécs\r\n"),
        CLEAN.replace("0672555102", "\"=\"\"0672555102\"\"\""),
        "Vezetéknév;Keresztnév;Irsz.;Település;Utca;Házszám;Tel.\n"
            + "Szőke;Éva;7621.0;Pécs;Fűz utca;1.;'0672555102\n",
        "Név;Irányítószám;Város;Cím;Telefon\nSzőke Éva;7 621;Pécs;Fűz utca 1.;0672555102\n",
        "Név;Város;Cím;Telefon\nSzőke Éva;Pécs;7621 Pécs, Fűz utca 1.;0672555102\n");
  }

  @ParameterizedTest
  @CsvSource({
    "Pálfi, Pál, Pálfi Pál",
    "Antal, Antal, Antal Antal",
    "Kiss Pál, Pál, Kiss Pál",
    "'Pál, Kiss', Pál, 'Pál, Kiss'"
  })
  void keepsAGivenNameThatOnlyLooksLikeAPartOfTheName(String name, String given, String whole)
      throws IOException {
    String text = "Név;Keresztnév\n" + name + ";" + given + "\n";

    assertThat(read(text.getBytes(UTF_8))).extracting(Entry::name).containsExactly(whole);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Pécs, Fűz utca;1.;2 | 7621 Pécs, Fűz utca 1. 2. ajtó",
        "7621 Pécs, Fűz utca;1.; | 7621 Pécs, Fűz utca 1.",
        "7621 Pécs, Fűz utca 1.;1;2 | 7621 Pécs, Fűz utca 1. 2. ajtó",
        "7621 Pécs, Fűz utca 1. II/12.;1.;12 | 7621 Pécs, Fűz utca 1. II/12."
      })
  void addsWhatAnAddressWithItsSettlementStillLacks(String cells, String address)
      throws IOException {
    String text = "Név;Irsz;Település;Cím;Házszám;Ajtó\nKis Pál;7621;Pécs;" + cells + "\n";

    assertThat(read(text.getBytes(UTF_8))).extracting(Entry::address).containsExactly(address);
  }

  @Test
  void keepsFloorAndDoorApartFromTheHouseNumber() throws IOException {
    String text = "Titulus;Név;Utca;Házszám;Emelet;Ajtó;Mellék\ndr.;Kis Pál;Fő tér;3;II.;12;301\n";

    assertThat(read(text.getBytes(UTF_8)))
        .containsExactly(new Entry("dr. Kis Pál", "Fő tér 3 II. emelet 12. ajtó", "", "", "301"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Titok,Pécs                       | row 4: 2 cells under 3 headings
          Titok,Pécs, Fő tér,112           | row 4: 4 cells under 3 headings
          Titok,"Pécs,112                  | row 4: a quote is not closed
          ,Titok,112                       | row 4: there is no name
          Titok,,3.63056E+10               | row 4: a spreadsheet has rounded the phone
          Titok,,0615550101 / 06305550111  | row 4: the phone must be one number
          Titok,,"112, 104"                | row 4: the phone must be one number
          """)
  void namesTheRowAndCauseWithoutQuotingIt(String row, String message) {
    assertThatThrownBy(() -> read((CLEAN + "\n" + row + "\n").getBytes(UTF_8)))
        .hasMessageContaining(message)
        .hasMessageNotContaining("Titok");
  }

  @ParameterizedTest
  @CsvSource({
    "'', expected a header",
    "Kis Pál;112, expected a header",
    "name;Név, columns 1 and 2 both hold the name",
    "'name;ext\nKis;1&SIP/x', row 2: the extension must be",
    "'PK\3\4name', not text"
  })
  void refusesAFileOfTheWrongShape(String text, String message) {
    assertThatThrownBy(() -> read(text.getBytes(UTF_8))).hasMessageContaining(message);
  }

  @Test
  void refusesOversizeCellsAndRunawayQuotes() {
    assertThatThrownBy(() -> read(("name\n" + "a".repeat(1001)).getBytes(UTF_8)))
        .hasMessageContaining("row 2: the name is over 1000 characters");
    assertThatThrownBy(() -> read(("name\n\"" + "a\n".repeat(100_000) + "\"").getBytes(UTF_8)))
        .hasMessageContaining("row 2: the row is too long");
  }

  @Test
  void doesNotGarbleAFileInAnotherOrAMixedEncoding() throws IOException {
    Path file = Files.createTempFile("records", ".csv");
    try {
      Files.write(file, CLEAN.getBytes("IBM852"));
      assertThatThrownBy(() -> read(file, Optional.empty()))
          .hasMessageContaining("row 2: the name");
      assertThat(read(file, Optional.of(Charset.forName("IBM852")))).containsExactly(EVA);

      Files.writeString(file, CLEAN);
      Files.write(file, "Tóth,,\n".getBytes("windows-1250"), StandardOpenOption.APPEND);
      assertThatThrownBy(() -> read(file, Optional.empty()))
          .hasMessageContaining("row 3: the name is not UTF-8");
    } finally {
      Files.delete(file);
    }
  }

  @Property(tries = 300, seed = "1")
  void anyRowsAreReadOrRefusedByNumber(@ForAll("rows") String rows) throws IOException {
    try {
      assertThat(read(("name,phone\n" + rows).getBytes(UTF_8)))
          .allMatch(entry -> entry.name().matches("\\S(.*\\S)?"));
    } catch (DataFileException e) {
      assertThat(e).hasMessageMatching(".*(, row \\d+: |not text).*");
    }
  }

  @Provide
  Arbitrary<String> rows() {
    return Arbitraries.of("ő,1\n", "a", ",", "\"", "\n", "\r", " ", "06", "=", "'", "\uFEFF", "\0")
        .list()
        .ofMaxSize(10)
        .map(parts -> String.join("", parts));
  }

  private static List<Entry> read(byte[] content) throws IOException {
    Path file = Files.write(Files.createTempFile("records", ".csv"), content);
    try {
      return read(file, Optional.empty());
    } finally {
      Files.delete(file);
    }
  }

  private static List<Entry> read(Path file, Optional<Charset> encoding) {
    List<Entry> entries = new ArrayList<>();
    EntryReader.read(file, encoding, entries::add);
    return entries;
  }
}
