package hu.bemondo.runtime.selection;

import hu.bemondo.runtime.Internal;
import hu.bemondo.runtime.voice.PhoneContext;
import hu.bemondo.runtime.voice.Voice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Every word that a voice's speaker is known to have said. Immutable and shared by all threads. */
@Internal
public final class RecordedWords {
  /** One saying of a word: its units up to {@code to}, and the context of the first. */
  public record Said(int from, int to, PhoneContext context, WordPlace place) {}

  private final List<Said> all = new ArrayList<>();
  private final Map<String, List<Said>> bySpelling = new HashMap<>();
  private final @Nullable Said[] byPhone;

  public RecordedWords(Voice voice) {
    byPhone = new Said[voice.contexts().isPresent() ? voice.units().count() / 2 : 0];
    List<Said> phrase = new ArrayList<>();
    boolean opens = true;
    int from = 0;
    boolean inPause = true;
    for (int unit = 0; unit < 2 * byPhone.length; unit += 2) {
      PhoneContext context = voice.contexts().of(unit);
      // Each recording begins and ends with a pause, so two in a row part two recordings.
      opens |= inPause && !context.isKnown();
      inPause = !context.isKnown();
      from = context.inWord().isFirst() ? unit : from;
      if (context.isKnown() && context.inWord().isLast()) {
        phrase.add(new Said(from, unit + 2, context, WordPlace.UNKNOWN));
        if (context.inPhrase().isLast()) {
          addPhrase(phrase, opens);
          opens = context.melody().endsSentence();
          phrase.clear();
        }
      }
    }
  }

  private void addPhrase(List<Said> words, boolean opens) {
    for (int i = 0; i < words.size(); i++) {
      Said word = words.get(i);
      String before = i == 0 ? "" : words.get(i - 1).context().word();
      String after = i + 1 == words.size() ? "" : words.get(i + 1).context().word();
      Said said =
          new Said(word.from(), word.to(), word.context(), new WordPlace(before, after, opens));
      all.add(said);
      bySpelling.computeIfAbsent(word.context().word(), first -> new ArrayList<>()).add(said);
      Arrays.fill(byPhone, word.from() / 2, word.to() / 2, said);
    }
  }

  /** In recorded order. */
  public List<Said> all() {
    return Collections.unmodifiableList(all);
  }

  /** Every saying of the target's word. */
  public List<Said> of(HalfTarget target) {
    return bySpelling.getOrDefault(target.context().word(), List.of());
  }

  @Nullable Said holding(int unit) {
    return unit / 2 < byPhone.length ? byPhone[unit / 2] : null;
  }
}
