package hu.bemondo.load.micro;

import hu.bemondo.builder.install.VoiceLibrary;
import hu.bemondo.ivr.speech.Announcer;
import hu.bemondo.ivr.speech.Folders;
import hu.bemondo.ivr.speech.Message;
import hu.bemondo.ivr.speech.SpeechOptions;
import hu.bemondo.load.records.InventedSentences;
import hu.bemondo.message.TextKind;
import hu.bemondo.runtime.audio.Telephony;
import hu.bemondo.runtime.language.Language;
import hu.bemondo.runtime.language.LanguageProvider;
import hu.bemondo.runtime.matching.Matches;
import hu.bemondo.runtime.psola.Psola;
import hu.bemondo.runtime.psola.Span;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.selection.Choice;
import hu.bemondo.runtime.selection.HalfTarget;
import hu.bemondo.runtime.selection.Pruning;
import hu.bemondo.runtime.selection.Selector;
import hu.bemondo.runtime.voice.Voice;
import hu.bemondo.runtime.voice.VoiceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The default voice on invented sentences. One operation is a second of speech, without pauses. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(EngineBenchmark.SPEECH_SECONDS)
public class EngineBenchmark {
  /** So much that the processor's caches cannot hold all the units that it needs. */
  static final int SPEECH_SECONDS = 600;

  /** A phrase, with what each stage is given. */
  private static final class Job {
    private final List<HalfTarget> targets;
    private final int[] settled;
    private final Pruning pruning;
    private final List<Span> spans;

    Job(Phrase phrase, Language language, Voice voice, Selector selector) {
      targets = HalfTarget.split(language.plan(phrase), language.phones().silence());
      settled = Matches.find(phrase, targets, voice.stored()::find).units();
      pruning = Pruning.live(phrase);
      List<Choice> choices = selector.select(targets, settled, pruning);
      spans = Span.layOut(targets, choices, voice.units(), 1);
    }
  }

  private final List<Job> jobs = new ArrayList<>();
  private final Voice voice;
  private final Selector selector;

  public EngineBenchmark() {
    Folders folders = Folders.fromEnvironment();
    Announcer announcer = Announcer.open(folders, 0);
    announcer.load(SpeechOptions.DEFAULT);
    String code = SpeechOptions.DEFAULT.language();
    Language language = LanguageProvider.of(code).builtIn();
    voice = VoiceFile.open(new VoiceLibrary(folders.voices()).fileOf(code));
    selector = new Selector(voice, language.phones());
    long samples = 0;
    for (String sentence : InventedSentences.of(code, SPEECH_SECONDS, 1)) {
      for (Phrase phrase :
          announcer.read(new Message.Text(sentence, TextKind.TEXT), code).phrases()) {
        Job job = new Job(phrase, language, voice, selector);
        jobs.add(job);
        samples += job.spans.stream().mapToInt(Span::length).sum();
        if (samples >= SPEECH_SECONDS * Telephony.SAMPLE_RATE) {
          return;
        }
      }
    }
  }

  /** Returns the number of units, so that the work cannot be optimised away. */
  @Benchmark
  public long selection() {
    long units = 0;
    for (Job job : jobs) {
      units += selector.select(job.targets, job.settled, job.pruning).size();
    }
    return units;
  }

  /** Returns the number of samples. */
  @Benchmark
  public long psola() {
    long samples = 0;
    for (Job job : jobs) {
      samples += Psola.render(voice, job.spans).length;
    }
    return samples;
  }
}
