package hu.bemondo.builder.install;

import hu.bemondo.builder.borrowing.Borrower;
import hu.bemondo.builder.borrowing.Donor;
import hu.bemondo.builder.borrowing.Emphasis;
import hu.bemondo.builder.borrowing.Releases;
import hu.bemondo.builder.corpus.LabelledCorpus;
import hu.bemondo.builder.progress.Progress;
import hu.bemondo.builder.units.UnitCutter;
import hu.bemondo.builder.units.UnitPreparer;
import hu.bemondo.message.hu.HungarianReader;
import hu.bemondo.runtime.data.DataFile;
import hu.bemondo.runtime.language.Language;
import hu.bemondo.runtime.language.hu.Hungarian;
import hu.bemondo.runtime.voice.Take;
import hu.bemondo.runtime.voice.Voice;
import hu.bemondo.runtime.voice.VoiceInfo;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The default voice: Hungarian from the sounds of a Russian speaker. */
final class HungarianRecipe implements Recipe {
  private static final int LABEL_LAG_MILLIS = 8;
  private static final double PITCH_HERTZ = 108;
  static final String CREDIT = "modified from festvox-ru, © 2005 Nickolay V. Shmyrev";
  private static final String CHANGES =
      "This is a MODIFIED version of festvox-ru: resampled, filtered, relabelled with Hungarian"
          + " phones, and with its sounds reshaped. The original's notice follows.\n\n";

  @Override
  public String debianPackage() {
    return "festvox-ru";
  }

  @Override
  public Voice build(Path folder, Progress progress) {
    Language hungarian = new Hungarian();
    VoiceInfo info =
        new VoiceInfo(
            hungarian.code(),
            PITCH_HERTZ,
            CREDIT,
            CHANGES + PackageFiles.notice(folder, debianPackage()));
    Voice units = Voice.of(info, Map.of(), takes(folder, hungarian, progress));
    return UnitPreparer.prepare(units, hungarian, new HungarianReader().commonPhrases(), progress);
  }

  private static List<Take> takes(Path folder, Language hungarian, Progress progress) {
    List<Donor> donors =
        DataFile.resource(HungarianRecipe.class, "russian-to-hungarian.tsv").stream()
            .map(row -> Donor.parse(row, hungarian.phones()))
            .toList();
    Emphasis emphasis =
        new Emphasis(
            DataFile.resource(HungarianRecipe.class, "hungarian-emphasis.tsv"), hungarian.phones());
    Releases releases =
        new Releases(
            DataFile.resource(HungarianRecipe.class, "hungarian-bursts.tsv"), hungarian.phones());
    return UnitCutter.cut(
        new Borrower(donors, emphasis, releases, hungarian)
            .borrow(LabelledCorpus.read(folder, LABEL_LAG_MILLIS, progress), progress),
        hungarian.phones(),
        progress);
  }
}
