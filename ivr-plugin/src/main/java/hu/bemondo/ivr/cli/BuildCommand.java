package hu.bemondo.ivr.cli;

import static java.util.stream.Collectors.joining;

import hu.bemondo.builder.building.AlignedCorpus;
import hu.bemondo.builder.building.VoiceBuilder;
import hu.bemondo.builder.install.VoiceLibrary;
import hu.bemondo.builder.progress.ProgressBar;
import hu.bemondo.builder.transcripts.Corpus;
import hu.bemondo.ivr.speech.Folders;
import hu.bemondo.ivr.speech.SpeechOptions;
import hu.bemondo.message.ScriptReader;
import hu.bemondo.runtime.data.UserFile;
import hu.bemondo.runtime.formant.FormantVoices;
import hu.bemondo.runtime.language.Language;
import hu.bemondo.runtime.voice.Voice;
import hu.bemondo.runtime.voice.VoiceException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(name = "build", description = "Builds a voice from recordings and their transcripts.")
final class BuildCommand implements Callable<Integer> {
  /** A longer prompt is a sentence, which callers will hardly hear again word for word. */
  private static final int WORDS_IN_STORED_PROMPT = 3;

  private static final int SHOWN_FINDINGS = 30;
  private static final int MAX_LICENCE_BYTES = 1 << 20;

  private final Folders folders = Folders.fromEnvironment();

  @Spec private CommandSpec command;
  @Mixin private final CorpusArguments source = new CorpusArguments(folders);

  @Option(
      names = "--name",
      required = true,
      paramLabel = "NAME",
      description = "The new voice's name.")
  private String name = "";

  @Option(
      names = "--extend",
      paramLabel = "VOICE",
      description = "Copy this voice, and add the recordings to it as stored units.")
  private @Nullable String extended;

  @Option(names = "--replace", description = "Replace any voice of that name.")
  private boolean replace;

  @Option(
      names = "--credit",
      paramLabel = "TEXT",
      description = "Whose speech it is, for 'voice list'.")
  private @Nullable String credit;

  @Option(names = "--licence", paramLabel = "FILE", description = "A notice to keep in the voice.")
  private @Nullable Path licence;

  private final VoiceLibrary library = new VoiceLibrary(folders.voices());

  @Override
  public Integer call() throws IOException {
    if (!VoiceLibrary.isName(name)) {
      throw new ParameterException(
          command.commandLine(),
          "a name has up to 64 unaccented letters, digits, dots, dashes and underscores");
    }
    if (FormantVoices.languageOf(name).isPresent()) {
      throw new VoiceException(name + " is built in; choose another name");
    }
    if (library.isInstalled(name) && !replace) {
      throw new VoiceException(
          "there is a voice named " + name + "; choose another name, or add --replace");
    }
    String notice = notice();
    try (ProgressBar bar = ProgressBar.onStandardError()) {
      library.save(name, build(notice, bar));
    }
    source.checkpoints().clear();
    command.commandLine().getErr().println("Built " + library.fileOf(name));
    return 0;
  }

  private Voice build(String notice, ProgressBar bar) {
    Optional<Voice> base =
        Optional.ofNullable(extended).map(voice -> new InstalledVoice(folders, voice).open());
    String usual =
        base.map(voice -> voice.info().language()).orElse(SpeechOptions.DEFAULT.language());
    String code = source.languageOr(usual);
    if (base.isPresent() && !code.equals(usual)) {
      throw new VoiceException("the voice " + extended + " speaks another language: " + usual);
    }
    Language language = folders.language(code);
    ScriptReader reader = folders.reader(code);
    Corpus corpus =
        source
            .read(bar)
            .storingWhole(base.isPresent() ? Integer.MAX_VALUE : WORDS_IN_STORED_PROMPT);
    AlignedCorpus aligned = source.aligner(language, reader).align(corpus, bar);
    report(aligned);
    String whose =
        Objects.requireNonNullElse(
            credit,
            "recordings from " + source.folder().toAbsolutePath().normalize().getFileName());
    VoiceBuilder builder = new VoiceBuilder(language, bar);
    return base.isPresent()
        ? builder.extend(base.get(), aligned, whose, notice)
        : builder.build(aligned, whose, notice, reader.commonPhrases());
  }

  private void report(AlignedCorpus corpus) {
    PrintWriter err = command.commandLine().getErr();
    corpus.findings().stream()
        .sorted(Comparator.comparing(finding -> !finding.isLeftOut()))
        .limit(SHOWN_FINDINGS)
        .forEach(err::println);
    if (corpus.findings().size() > SHOWN_FINDINGS) {
      err.printf(
          "and %d more, which 'bemondo voice check --all' lists%n",
          corpus.findings().size() - SHOWN_FINDINGS);
    }
    err.printf(
        Locale.ROOT,
        "Using %d recordings, %.1f minutes; %d left out%n",
        corpus.utterances().size(),
        corpus.minutes(),
        corpus.leftOut());
  }

  private String notice() throws IOException {
    if (licence == null) {
      return "";
    }
    if (Files.size(licence) > MAX_LICENCE_BYTES) {
      throw new VoiceException(licence + " is larger than 1 MB, so it is no licence");
    }
    try (UserFile file = UserFile.open(licence, Optional.empty());
        BufferedReader in = file.reader()) {
      return in.lines().collect(joining("\n", "", "\n"));
    }
  }
}
