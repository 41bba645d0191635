package hu.bemondo.ivr.http;

import hu.bemondo.ivr.speech.ListedVoices;
import hu.bemondo.ivr.speech.Message;
import hu.bemondo.ivr.speech.SpeechOptions;
import hu.bemondo.message.TextKind;
import hu.bemondo.runtime.audio.AudioFormat;
import hu.bemondo.runtime.script.BadInputException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a client wants spoken: the parameters of its query and body. */
record SpeechForm(Message message, SpeechOptions options, AudioFormat format, int characters) {
  private static final List<String> RECORD_FIELDS = List.of("name", "address", "phone");
  private static final List<String> NAMES =
      List.of(
          "text", "as", "name", "address", "phone", "lang", "voice", "rate", "emotion", "format");

  /** Throws {@link BadInputException}, with a message that quotes nothing. */
  static SpeechForm of(List<Map.Entry<String, String>> given, ListedVoices voices) {
    Map<String, String> fields = new HashMap<>();
    given.forEach(field -> put(fields, field.getKey(), field.getValue()));
    fields.values().removeIf(String::isBlank);
    AudioFormat format =
        AudioFormat.ofFileName("." + fields.getOrDefault("format", "wav"))
            .orElseThrow(() -> new BadInputException("format must be wav, sln, alaw or ulaw"));
    int characters = fields.values().stream().mapToInt(String::length).sum();
    return new SpeechForm(message(fields), options(fields, voices), format, characters);
  }

  private static Message message(Map<String, String> fields) {
    String text = fields.get("text");
    if ((text != null) == RECORD_FIELDS.stream().anyMatch(fields::containsKey)) {
      throw new BadInputException("give either text, or some of name, address and phone");
    }
    return text != null
        ? new Message.Text(text, TextKind.named(fields.getOrDefault("as", "text")))
        : new Message.Listing(
            fields.getOrDefault("name", ""),
            fields.getOrDefault("address", ""),
            fields.getOrDefault("phone", ""));
  }

  private static SpeechOptions options(Map<String, String> fields, ListedVoices voices) {
    return voices
        .askedFor(fields.get("lang"), fields.get("voice"))
        .orElse(voices.listed().get(0))
        .withManner(fields.get("rate"), fields.get("emotion"));
  }

  private static void put(Map<String, String> fields, String name, String value) {
    if (!NAMES.contains(name)) {
      throw new BadInputException(
          "unknown parameter; the parameters are " + String.join(", ", NAMES));
    }
    if (fields.put(name, value) != null) {
      throw new BadInputException(name + " is given twice");
    }
  }
}
