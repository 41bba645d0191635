package hu.bemondo.ivr.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import hu.bemondo.runtime.data.Encoding;
import hu.bemondo.runtime.script.BadInputException;
import io.netty.buffer.ByteBufUtil;
import io.netty.handler.codec.http.FullHttpRequest;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.QueryStringDecoder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A request's query and body, copied so that they can be decoded away from the event loop. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record Submission(byte[] query, String contentType, byte[] body) {
  static Submission of(FullHttpRequest request) {
    return new Submission(
        // Netty makes a character of each byte, and curl sends a URL's accents unescaped.
        new QueryStringDecoder(request.uri()).rawQuery().getBytes(ISO_8859_1),
        request.headers().get(HttpHeaderNames.CONTENT_TYPE, "").toLowerCase(Locale.ROOT),
        ByteBufUtil.getBytes(request.content()));
  }

  /**
   * The parameters, with a plain body as {@code text}. Throws {@link BadInputException}, with a
   * message that quotes nothing.
   */
  List<Map.Entry<String, String>> fields() {
    List<Map.Entry<String, String>> fields = new ArrayList<>(decode(query));
    if (contentType.startsWith("text/plain")) {
      fields.add(Map.entry("text", plainText()));
    } else if (contentType.startsWith("application/x-www-form-urlencoded")) {
      fields.addAll(decode(body));
    } else if (body.length > 0) {
      throw new BadInputException("the body must be text/plain or a URL-encoded form");
    }
    return fields;
  }

  /** It is often a file, so it may be in any of a file's encodings. */
  private String plainText() {
    try {
      Encoding encoding = Encoding.detect(new ByteArrayInputStream(body));
      StringWriter text = new StringWriter();
      encoding.decode(new ByteArrayInputStream(body)).transferTo(text);
      if (encoding.garbled(text.toString())) {
        throw new BadInputException("the body is " + encoding.complaint());
      }
      return text.toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<Map.Entry<String, String>> decode(byte[] encoded) {
    Map<String, List<String>> decoded;
    try {
      // With the mark, as the decoder would otherwise take a leading one for its own.
      decoded =
          QueryStringDecoder.builder()
              .semicolonIsNormalChar(true)
              .build("?" + new String(encoded, UTF_8).replace("#", "%23"))
              .parameters();
    } catch (IllegalArgumentException e) {
      throw new BadInputException("a parameter has a broken percent escape");
    }
    List<Map.Entry<String, String>> fields = new ArrayList<>();
    decoded.forEach((name, values) -> values.forEach(value -> fields.add(Map.entry(name, value))));
    // Letters that were lost on the way in would be misread in silence.
    if (fields.stream().map(Map.Entry::getValue).anyMatch(new Encoding(UTF_8, false)::garbled)) {
      throw new BadInputException("a parameter is not UTF-8 text");
    }
    return fields;
  }
}
