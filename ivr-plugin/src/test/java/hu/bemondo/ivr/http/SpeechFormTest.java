package hu.bemondo.ivr.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hu.bemondo.ivr.speech.ListedVoices;
import hu.bemondo.ivr.speech.Message;
import hu.bemondo.ivr.speech.SpeechOptions;
import hu.bemondo.message.TextKind;
import hu.bemondo.runtime.script.BadInputException;
import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.handler.codec.http.FullHttpRequest;
import io.netty.handler.codec.http.HttpObjectAggregator;
import io.netty.handler.codec.http.HttpServerCodec;
import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.NotBlank;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpeechFormTest {
  private static final String FORM = "application/x-www-form-urlencoded";

  @Property(tries = 300, seed = "1")
  void anyTextArrivesUnchangedInEachOfItsThreePlaces(
      @ForAll @NotBlank @Chars({'&', '=', '%', '+', ';', '#', '?', ' ', '\n', 'ő', 'a'})
          String text) {
    String encoded = "text=" + URLEncoder.encode(text, UTF_8);

    assertThat(
            List.of(
                parse(encoded, "", ""), parse("", FORM, encoded), parse("", "text/plain", text)))
        .extracting(SpeechForm::message)
        .containsOnly(new Message.Text(text, TextKind.TEXT));
  }

  @Property(tries = 500, seed = "1")
  void anyQueryGivesAMessageOrARefusalThatQuotesNothing(
      @ForAll @Chars({'&', '=', '%', 'f', '1', '#', '§'}) String rest) {
    try {
      assertThat(parse("text=a" + rest, "", "").message()).isInstanceOf(Message.Text.class);
    } catch (BadInputException e) {
      assertThat(e).hasMessageNotContaining("§");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'', give either",
    "text=a&name=b, give either",
    "text=a&text=b, twice",
    "text=a&speed=2, unknown parameter",
    "text=a&rate=NaN, rate",
    "text=a&rate=fast, rate",
    "text=a&format=mp3, format",
    "text=a&as=poem, unknown kind",
    "text=Gy%F5r, UTF-8",
    "text=%zz, percent"
  })
  void namesEachMistake(String query, String message) {
    assertThatThrownBy(() -> parse(query, "", ""))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void accentsArriveAsCurlSendsThem() {
    Charset windows = Charset.forName("windows-1250");
    assertThat(
            List.of(
                parse("text=Győr+Ápoló+Šš", "", ""),
                parse("", FORM, "text=Győr+Ápoló+Šš"),
                parse("", "text/plain", "\uFEFFGyőr Ápoló Šš"),
                parse("", "text/plain", "Győr Ápoló Šš".getBytes(windows))))
        .extracting(SpeechForm::message)
        .containsOnly(new Message.Text("Győr Ápoló Šš", TextKind.TEXT));
  }

  @Test
  void aBodyThatLostLettersIsRefused() {
    byte[] dos = "text=Győr".getBytes(Charset.forName("IBM852"));
    for (String type : List.of(FORM, "text/plain")) {
      assertThatThrownBy(() -> parse("", type, dos)).hasMessageContaining("UTF-8");
    }
  }

  private static SpeechForm parse(String query, String type, String body) {
    return parse(query, type, body.getBytes(UTF_8));
  }

  /** Through Netty's decoder, which takes the bytes of a request line for Latin-1. */
  private static SpeechForm parse(String query, String type, byte[] body) {
    String head = "POST /say?%s HTTP/1.1\r\nContent-Type: %s\r\nContent-Length: %d\r\n\r\n";
    EmbeddedChannel channel =
        new EmbeddedChannel(new HttpServerCodec(), new HttpObjectAggregator(1 << 16));
    channel.writeInbound(
        Unpooled.wrappedBuffer(head.formatted(query, type, body.length).getBytes(UTF_8), body));
    FullHttpRequest request = channel.readInbound();
    Submission submission = Submission.of(request);
    request.release();
    channel.finishAndReleaseAll();
    return SpeechForm.of(submission.fields(), new ListedVoices(List.of(SpeechOptions.DEFAULT)));
  }
}
