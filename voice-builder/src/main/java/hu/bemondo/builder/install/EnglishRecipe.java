package hu.bemondo.builder.install;

import hu.bemondo.builder.building.AlignedCorpus;
import hu.bemondo.builder.building.CorpusAligner;
import hu.bemondo.builder.building.VoiceBuilder;
import hu.bemondo.builder.progress.Progress;
import hu.bemondo.builder.script.Slot;
import hu.bemondo.builder.transcripts.Corpus;
import hu.bemondo.builder.transcripts.Prompt;
import hu.bemondo.message.ReaderProvider;
import hu.bemondo.message.ScriptReader;
import hu.bemondo.runtime.data.DataFile;
import hu.bemondo.runtime.data.DataFile.Row;
import hu.bemondo.runtime.language.Language;
import hu.bemondo.runtime.language.LanguageProvider;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.voice.Voice;
import hu.bemondo.runtime.voice.VoiceException;
import java.nio.file.Path;
import java.util.List;

/** The voice of Asterisk's stock prompts, built as {@code voice build} would, but retouched. */
final class EnglishRecipe implements Recipe {
  private static final String SOUNDS = "asterisk-core-sounds-en-wav";
  private static final String TRANSCRIPTS = "asterisk-core-sounds-en";
  static final String CREDIT =
      "adapted from Asterisk's core sounds, © 2003-2010 Allison Smith, CC BY-SA 3.0";
  private static final String CHANGES =
      "This voice is an ADAPTATION of asterisk-core-sounds-en-wav: filtered, levelled, retouched and"
          + " cut into units. It is under the same licence, CC BY-SA 3.0. The original's notice follows.\n\n";

  @Override
  public String debianPackage() {
    return SOUNDS;
  }

  @Override
  public List<String> debianPackages() {
    return List.of(SOUNDS, TRANSCRIPTS);
  }

  @Override
  public Voice build(Path folder, Progress progress) {
    String licence = CHANGES + PackageFiles.notice(folder, SOUNDS);
    Language english = LanguageProvider.of("en").builtIn();
    ScriptReader reader = ReaderProvider.of("en").builtIn();
    List<Phrase> common = reader.commonPhrases();
    AlignedCorpus aligned =
        new CorpusAligner(english, reader)
            .align(corpus(folder, common), progress)
            .retouched(new EnglishRetouching(english.phones())::retouched, progress);
    return new VoiceBuilder(english, progress).build(aligned, CREDIT, licence, common);
  }

  /** Every prompt is stored whole, so that its words sound just as Asterisk plays them. */
  static Corpus corpus(Path folder, List<Phrase> common) {
    Path transcripts =
        PackageFiles.document(folder, TRANSCRIPTS, "core-sounds-en.txt.gz", "core-sounds-en.txt")
            .orElseThrow(
                () ->
                    new VoiceException(
                        "the transcripts are missing: put Debian's package "
                            + TRANSCRIPTS
                            + " beside "
                            + SOUNDS));
    List<Row> corrections = DataFile.resource(EnglishRecipe.class, "english-corrections.tsv");
    return Corpus.read(transcripts, PackageFiles.below(folder, "en_US_f_Allison").orElse(folder))
        .map(prompt -> asNumeral(corrected(prompt, corrections), common).storedWhole())
        .filter(prompt -> !prompt.text().isBlank());
  }

  private static Prompt corrected(Prompt prompt, List<Row> corrections) {
    String text = prompt.text();
    for (Row row : corrections) {
      if (prompt.id().matches(row.field(0))) {
        text = text.replaceAll(row.field(1), " " + row.field(2) + " ");
      }
    }
    return prompt.withText(text.strip());
  }

  /** The transcripts write numbers as words, which alone would give no number elements. */
  private static Prompt asNumeral(Prompt prompt, List<Phrase> common) {
    List<Slot> slots =
        common.stream()
            .filter(phrase -> phrase.words().get(0).isNumeral() && phrase.melody().closes())
            .filter(
                phrase ->
                    prompt.id().startsWith("digits/") && phrase.spelling().equals(prompt.text()))
            .limit(1)
            .map(phrase -> new Slot(prompt.id(), 0, phrase))
            .toList();
    return new Prompt(
        prompt.id(),
        prompt.audio(),
        prompt.text(),
        prompt.kind(),
        prompt.whole(),
        slots,
        prompt.labels());
  }
}
