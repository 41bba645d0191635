package hu.bemondo.builder.building;

import hu.bemondo.builder.corpus.Recording;
import hu.bemondo.builder.progress.Progress;
import hu.bemondo.builder.transcripts.Finding;
import hu.bemondo.runtime.audio.Telephony;
import java.util.List;
import java.util.function.Function;

/** The usable recordings of a corpus, and all that was found wrong with it. */
public record AlignedCorpus(List<Utterance> utterances, List<Finding> findings) {
  /** With another sound for each recording, in which its phones and pitch stay where they are. */
  public AlignedCorpus retouched(Function<Recording, float[]> sound, Progress progress) {
    return new AlignedCorpus(
        progress.map("Retouching", utterances, one -> one.sounding(sound.apply(one.recording()))),
        findings);
  }

  public double minutes() {
    long samples = utterances.stream().mapToLong(u -> u.recording().length()).sum();
    return samples / (60.0 * Telephony.SAMPLE_RATE);
  }

  public long leftOut() {
    return findings.stream().filter(Finding::isLeftOut).count();
  }
}
