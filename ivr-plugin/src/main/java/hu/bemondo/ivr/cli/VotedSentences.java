package hu.bemondo.ivr.cli;

import hu.bemondo.ivr.speech.Folders;
import hu.bemondo.message.ScriptReader;
import hu.bemondo.message.TextKind;
import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.language.Language;
import hu.bemondo.runtime.script.BadInputException;
import hu.bemondo.runtime.script.Script;
import hu.bemondo.runtime.selection.Weights;
import hu.bemondo.runtime.synthesis.SpeechCache;
import hu.bemondo.runtime.synthesis.Synthesizer;
import hu.bemondo.runtime.synthesis.UserRecordings;
import hu.bemondo.runtime.voice.Voice;
import java.nio.ShortBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The sentences of {@code listening-test votes}, which a voice says with any weights. */
final class VotedSentences {
  private final Voice voice;
  private final Language language;
  private final Map<String, Script> scripts = new LinkedHashMap<>();

  /** Reads every line now, so that no listener meets a bad one. */
  VotedSentences(Voice voice, Folders folders, List<String> lines) {
    // Stored entries would sound the same whatever the weights.
    this.voice = voice.withStored(Map.of());
    language = folders.language(voice.info().language());
    ScriptReader reader = folders.reader(language.code());
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      try {
        if (!line.isEmpty()) {
          scripts.put(line, reader.read(line, TextKind.TEXT));
        }
      } catch (BadInputException e) {
        throw new BadInputException("line " + (i + 1) + ": " + e.getMessage());
      }
    }
    if (scripts.isEmpty()) {
      throw new BadInputException("the texts hold no sentence");
    }
  }

  List<String> texts() {
    return List.copyOf(scripts.keySet());
  }

  float[] speak(String text, Weights weights) {
    List<short[]> pieces = new ArrayList<>();
    new Synthesizer(language, weights.applyTo(voice), UserRecordings.NONE, new SpeechCache(0))
        .speak(Objects.requireNonNull(scripts.get(text)), 1)
        .forEachRemaining(pieces::add);
    ShortBuffer all = ShortBuffer.allocate(pieces.stream().mapToInt(piece -> piece.length).sum());
    pieces.forEach(all::put);
    return Telephony.toFloats(all.array());
  }
}
