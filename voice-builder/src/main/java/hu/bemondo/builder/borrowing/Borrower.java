package hu.bemondo.builder.borrowing;

import static java.util.stream.Collectors.toMap;

import hu.bemondo.builder.analysis.FormantTrack;
import hu.bemondo.builder.analysis.FormantTracker;
import hu.bemondo.builder.corpus.Recording;
import hu.bemondo.builder.corpus.Segment;
import hu.bemondo.builder.progress.Progress;
import hu.bemondo.runtime.Internal;
import hu.bemondo.runtime.language.Language;
import hu.bemondo.runtime.language.Phone;
import hu.bemondo.runtime.language.PhoneSet;
import hu.bemondo.runtime.voice.VoiceException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Relabels a foreign corpus with a language's phones, consonants by name and vowels by sound, and
 * reshapes both to fit. What comes out is built into a voice like any native corpus.
 */
public final class Borrower {
  private static final double RESHAPING_PENALTY = 1.5;
  private static final double PALATAL_PENALTY = 1.5;
  private static final double HIDDEN_PALATAL_PENALTY = 0.2;
  private static final int FRONT_VOWEL_F2 = 2000;

  private record Measured(Recording recording, List<Loan> loans) {}

  private final Map<String, Donor> donors;
  private final Emphasis emphasis;
  private final Releases releases;
  private final PhoneSet phones;

  private final Reshaper reshaper;

  /** Reshapes by the phones' own formants alone. */
  public Borrower(List<Donor> donors, Emphasis emphasis, Releases releases, PhoneSet phones) {
    this(donors, emphasis, releases, phones, null);
  }

  /** Is also guided by the language's formant voice, which it must have. */
  @Internal
  public Borrower(List<Donor> donors, Emphasis emphasis, Releases releases, Language language) {
    this(donors, emphasis, releases, language.phones(), new Guide(language));
  }

  private Borrower(
      List<Donor> donors,
      Emphasis emphasis,
      Releases releases,
      PhoneSet phones,
      @Nullable Guide guide) {
    this.reshaper = new Reshaper(phones, guide);
    this.releases = releases;
    this.emphasis = emphasis;
    this.donors = donors.stream().collect(toMap(Donor::label, donor -> donor));
    this.phones = phones;
  }

  public List<Recording> borrow(List<Recording> corpus, Progress progress) {
    List<Measured> measured = progress.map("Measuring vowels", corpus, this::measure);
    List<Loan> loans = measured.stream().flatMap(one -> one.loans().stream()).toList();
    VowelSharing sharing = new VowelSharing(loans, phones.all());
    return progress.map("Reshaping sounds", measured, one -> reshape(one, sharing));
  }

  private Measured measure(Recording recording) {
    FormantTracker tracker = new FormantTracker(Recording.withoutBass(recording.audio()));
    List<Loan> loans = new ArrayList<>();
    for (Segment segment : recording.segments()) {
      Donor donor = donors.get(segment.label());
      if (donor == null) {
        throw new VoiceException("this is another corpus: it has the phone " + segment.label());
      }
      FormantTrack track =
          donor.formants().isEmpty()
              ? null
              : tracker.track(segment.start(), segment.end(), donor.formants());
      loans.add(new Loan(segment, donor, track));
    }
    return new Measured(recording, loans);
  }

  private Recording reshape(Measured measured, VowelSharing sharing) {
    List<Loan> loans = measured.loans();
    List<FormantGoal.Side> sides =
        loans.stream()
            .map(l -> new FormantGoal.Side(sharing.phoneFor(l), l.donor().pull()))
            .toList();
    Map<Integer, FormantGoal> goals = new HashMap<>();
    List<Segment> segments = new ArrayList<>();
    for (int i = 0; i < loans.size(); i++) {
      Loan loan = loans.get(i);
      Segment segment = loan.segment();
      Phone phone = sides.get(i).phone();
      FormantTrack track = loan.track();
      if (track != null) {
        goals.put(
            segment.start(), new FormantGoal(track, phone, sides.get(i - 1), sides.get(i + 1)));
      }
      double penalty = RESHAPING_PENALTY * loan.distanceTo(phone);
      if (loan.donor().palatalised()) {
        Phone next = sides.get(i + 1).phone();
        boolean hidden = next.isVowel() && next.f2() >= FRONT_VOWEL_F2;
        penalty += hidden ? HIDDEN_PALATAL_PENALTY : PALATAL_PENALTY;
      }
      segments.add(new Segment(phone.symbol(), segment.start(), segment.end(), penalty));
    }
    Recording recording = measured.recording();
    float[] audio = recording.audio();
    emphasis.apply(audio, segments);
    List<Segment> withBreath = Aspiration.add(audio, segments, phones);
    releases.add(audio, withBreath);
    return reshaper.reshape(recording.changed(audio, withBreath), goals);
  }
}
