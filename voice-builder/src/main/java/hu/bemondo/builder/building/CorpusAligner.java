package hu.bemondo.builder.building;

import static java.util.stream.Collectors.joining;

import hu.bemondo.builder.alignment.Aligner;
import hu.bemondo.builder.alignment.Alignment;
import hu.bemondo.builder.corpus.Recording;
import hu.bemondo.builder.corpus.Segment;
import hu.bemondo.builder.progress.Progress;
import hu.bemondo.builder.transcripts.Corpus;
import hu.bemondo.builder.transcripts.Digest;
import hu.bemondo.builder.transcripts.Finding;
import hu.bemondo.builder.transcripts.Label;
import hu.bemondo.builder.transcripts.Prompt;
import hu.bemondo.message.ScriptReader;
import hu.bemondo.runtime.audio.WavReader;
import hu.bemondo.runtime.data.DataFileException;
import hu.bemondo.runtime.language.Language;
import hu.bemondo.runtime.script.BadInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads, cleans and aligns a corpus. A bad recording is reported and left out. */
public final class CorpusAligner {
  /** More makes a voice slower and hardly better. */
  public static final int DEFAULT_MAX_MINUTES = 180;

  private static final int CONTROLS = 20;
  private static final double MAX_CLIPPED_SHARE = 0.02;
  private static final double NOTABLE_CLIPPED_SHARE = 0.0001;

  /** A prompt that has been read, with its given labels or none. */
  private record Draft(
      Prompt prompt, Recording recording, List<Said> phrases, List<Segment> labels) {
    Draft pointing(boolean down) {
      return new Draft(prompt, recording.pointing(down), phrases, labels);
    }

    Aligner.Task task() {
      return new Aligner.Task(recording, Transcriber.expected(phrases));
    }
  }

  private final Language language;
  private final Transcriber transcriber;
  private final Checkpoints checkpoints;
  private final int maxMinutes;

  /** Keeps no checkpoints. */
  public CorpusAligner(Language language, ScriptReader reader) {
    this(language, reader, Checkpoints.NONE, DEFAULT_MAX_MINUTES);
  }

  /**
   * Of a corpus longer than {@code maxMinutes}, it takes the stored units and then the beginning.
   */
  public CorpusAligner(
      Language language, ScriptReader reader, Checkpoints checkpoints, int maxMinutes) {
    this.language = language;
    this.transcriber = new Transcriber(language, reader);
    this.checkpoints = checkpoints;
    this.maxMinutes = maxMinutes;
  }

  public AlignedCorpus align(Corpus corpus, Progress progress) {
    Collection<Finding> found = new ConcurrentLinkedQueue<>();
    List<Draft> read =
        progress
            .map("Cleaning, marking pitch", withinLimit(corpus, found), p -> draft(p, found::add))
            .stream()
            .flatMap(Optional::stream)
            .toList();
    boolean down = Recording.pointDown(read.stream().map(Draft::recording).toList());
    List<Draft> drafts = read.parallelStream().map(draft -> draft.pointing(down)).toList();
    List<Utterance> utterances = new ArrayList<>();
    for (Draft draft : drafts) {
      if (!draft.labels().isEmpty()) {
        utterances.add(labelled(draft, found::add));
      }
    }
    if (utterances.size() < drafts.size()) {
      utterances.addAll(aligned(drafts, found::add, progress));
    }
    List<Finding> findings = new ArrayList<>(corpus.findings());
    found.stream().sorted(Comparator.comparing(Finding::id)).forEach(findings::add);
    return new AlignedCorpus(utterances, findings);
  }

  private List<Prompt> withinLimit(Corpus corpus, Collection<Finding> findings) {
    List<Prompt> prompts = new ArrayList<>(corpus.prompts());
    prompts.sort(Comparator.comparing(prompt -> !prompt.whole() && prompt.slots().isEmpty()));
    double seconds = 0;
    for (int i = 0; i < prompts.size(); i++) {
      if (seconds >= 60.0 * maxMinutes) {
        String why = "the %d prompts from here on are not used, as --max-minutes is %d";
        why = why.formatted(prompts.size() - i, maxMinutes);
        findings.add(new Finding(prompts.get(i).id(), Finding.Kind.REMARK, why));
        return prompts.subList(0, i);
      }
      double own = WavReader.seconds(prompts.get(i).audio()).orElse(0);
      seconds += own > Capture.MAX_SECONDS ? 0 : own;
    }
    return prompts;
  }

  private Optional<Draft> draft(Prompt prompt, Consumer<Finding> findings) {
    Finding fault;
    try {
      List<Said> phrases = transcriber.transcribe(prompt, findings);
      Capture capture = Capture.read(prompt.audio(), checkpoints);
      Recording recording = capture.recording();
      Draft draft = new Draft(prompt, recording, phrases, labels(prompt, recording, findings));
      String clipping =
          String.format(
              Locale.ROOT, "%.2f%% of its samples are clipped", 100 * capture.clippedShare());
      if (capture.clippedShare() > MAX_CLIPPED_SHARE) {
        fault = new Finding(prompt.id(), Finding.Kind.CLIPPED, clipping);
      } else if (draft.labels().isEmpty() && !draft.task().isPossible()) {
        fault = new Finding(prompt.id(), Finding.Kind.MISMATCH, "it is too short for its text");
      } else {
        if (capture.clippedShare() > NOTABLE_CLIPPED_SHARE) {
          findings.accept(new Finding(prompt.id(), Finding.Kind.SLIGHTLY_CLIPPED, clipping));
        }
        return Optional.of(draft);
      }
    } catch (BadInputException e) {
      fault =
          new Finding(
              prompt.id(), Finding.Kind.UNUSABLE, "its text cannot be read: " + e.getMessage());
    } catch (IOException e) {
      fault =
          new Finding(
              prompt.id(), Finding.Kind.UNUSABLE, "its WAV file cannot be used: " + e.getMessage());
    }
    findings.accept(fault);
    return Optional.empty();
  }

  private List<Segment> labels(Prompt prompt, Recording recording, Consumer<Finding> findings) {
    try {
      return prompt.labels().isEmpty()
          ? List.of()
          : GivenLabels.read(prompt.labels().get(), recording.length(), language.phones());
    } catch (IOException | DataFileException e) {
      String why = "it is aligned afresh, as its labels cannot be used: " + e.getMessage();
      findings.accept(new Finding(prompt.id(), Finding.Kind.REMARK, why));
      return List.of();
    }
  }

  private static Utterance labelled(Draft draft, Consumer<Finding> findings) {
    boolean agree = GivenLabels.agree(draft.labels(), draft.phrases());
    if (!agree) {
      String why = "its labels have other phones than its text, so it gives no stored units";
      findings.accept(new Finding(draft.prompt().id(), Finding.Kind.REMARK, why));
    }
    List<Said> phrases = agree ? draft.phrases() : List.of();
    return Utterance.of(draft.prompt(), draft.recording(), draft.labels(), phrases);
  }

  /** Recordings that have labels still help to train the models for those that have none. */
  private List<Utterance> aligned(List<Draft> all, Consumer<Finding> findings, Progress progress) {
    List<Draft> drafts = all.stream().filter(draft -> draft.task().isPossible()).toList();
    List<Alignment> alignments = alignments(drafts, progress);
    Misfits misfits =
        new Misfits(
            alignments.subList(0, drafts.size()),
            alignments.subList(drafts.size(), alignments.size()));
    List<Utterance> utterances = new ArrayList<>();
    for (int i = 0; i < drafts.size(); i++) {
      Draft draft = drafts.get(i);
      if (draft.labels().isEmpty()) {
        List<Segment> segments = misfits.penalised(alignments.get(i));
        Utterance utterance =
            Utterance.of(draft.prompt(), draft.recording(), segments, draft.phrases());
        misfits
            .mismatch(alignments.get(i))
            .ifPresentOrElse(
                stretch -> findings.accept(mismatch(utterance, stretch)),
                () -> utterances.add(utterance));
      }
    }
    return utterances;
  }

  private static Finding mismatch(Utterance utterance, Misfits.Stretch stretch) {
    String words =
        utterance.words().stream()
            .filter(word -> word.end() > stretch.from() && word.start() < stretch.to())
            .filter(word -> !word.isPause())
            .map(Label::text)
            .limit(6)
            .collect(joining(" "));
    String why =
        String.format(
            Locale.ROOT,
            "from %.1f to %.1f s it does not sound like %s",
            stretch.from(),
            stretch.to(),
            words.isEmpty() ? "the pause that its text leaves there" : '"' + words + '"');
    return new Finding(utterance.prompt().id(), Finding.Kind.MISMATCH, why);
  }

  /** One for each draft, and then the controls that {@link Misfits} needs. */
  private List<Alignment> alignments(List<Draft> drafts, Progress progress) {
    List<Aligner.Task> tasks = drafts.stream().map(Draft::task).toList();
    String inputs =
        drafts.stream()
            .map(d -> Digest.of(Capture.identity(d.prompt().audio()) + d.task().sequence()))
            .collect(joining(" ", "alignments ", ""));
    Optional<List<Alignment>> kept = checkpoints.load(inputs, Alignment::readAll);
    if (kept.isPresent()) {
      return kept.get();
    }
    int step = Math.max(1, tasks.size() / CONTROLS);
    Stream<Aligner.Task> controls =
        IntStream.iterate(0, i -> i < tasks.size(), i -> i + step)
            .mapToObj(i -> tasks.get(i).reversed());
    List<Alignment> alignments =
        progress.map(
            "Aligning",
            Stream.concat(tasks.stream(), controls).toList(),
            Aligner.train(tasks, progress)::align);
    checkpoints.save(inputs, alignments, Alignment::writeAll);
    return alignments;
  }
}
