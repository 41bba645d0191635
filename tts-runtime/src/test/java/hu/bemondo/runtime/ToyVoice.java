package hu.bemondo.runtime;

import hu.bemondo.runtime.language.Language;
import hu.bemondo.runtime.language.Phone;
import hu.bemondo.runtime.language.hu.Hungarian;
import hu.bemondo.runtime.script.Melody;
import hu.bemondo.runtime.script.Phrase;
import hu.bemondo.runtime.script.Role;
import hu.bemondo.runtime.script.Word;
import hu.bemondo.runtime.selection.HalfTarget;
import hu.bemondo.runtime.selection.PhoneContexts;
import hu.bemondo.runtime.voice.PhoneContext;
import hu.bemondo.runtime.voice.Take;
import hu.bemondo.runtime.voice.Units;
import hu.bemondo.runtime.voice.Voice;
import hu.bemondo.runtime.voice.VoiceInfo;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** A voice of pulses and noise that has "said" given phrases at a steady 100 Hz. */
public final class ToyVoice {
  public static final Language HUNGARIAN = new Hungarian();
  public static final double PITCH_HERTZ = 120;

  private static final int PERIOD = 80;
  private static final int HALF = 5 * PERIOD;

  private ToyVoice() {}

  public static Voice saying(String... texts) {
    VoiceInfo info = new VoiceInfo("hu", PITCH_HERTZ, "a toy", "No rights\nreserved.");
    return Voice.of(info, Map.of(), Arrays.stream(texts).map(text -> take(text, 0)).toList());
  }

  /** The same, with the words, stresses and places of what it said. */
  public static Voice knowing(String... texts) {
    return knowing(Map.of(), texts);
  }

  /** The units of a text have its grade, or else 0. */
  public static Voice knowing(Map<String, Double> grades, String... texts) {
    List<Take> takes = new ArrayList<>();
    for (String text : texts) {
      Phrase phrase = phrase(text, Melody.LEVEL);
      List<PhoneContext> contexts = new ArrayList<>(List.of(PhoneContext.NONE, PhoneContext.NONE));
      contexts.addAll(1, PhoneContexts.of(phrase, HUNGARIAN.plan(phrase)));
      takes.add(take(text, grades.getOrDefault(text, 0.0)).withContexts(contexts));
    }
    return Voice.of(saying().info(), Map.of(), takes);
  }

  public static Voice of(Take... takes) {
    return Voice.of(saying().info(), Map.of(), List.of(takes));
  }

  /**
   * One recording of phrases, with pauses between them and their words known, at a steady period.
   */
  public static Take reading(int period, Phrase... phrases) {
    List<Phone> phones = new ArrayList<>(List.of(HUNGARIAN.phones().silence()));
    List<PhoneContext> contexts = new ArrayList<>(List.of(PhoneContext.NONE));
    for (Phrase phrase : phrases) {
      HUNGARIAN.plan(phrase).forEach(target -> phones.add(target.phone()));
      phones.add(HUNGARIAN.phones().silence());
      contexts.addAll(PhoneContexts.of(phrase, HUNGARIAN.plan(phrase)));
      contexts.add(PhoneContext.NONE);
    }
    return take(phones, period, 0).withContexts(contexts);
  }

  public static Phrase phrase(String text, Melody melody) {
    List<Word> words =
        Arrays.stream(text.split(" "))
            .map(
                word ->
                    word.contains("|") ? Word.numeral(List.of(word.split("\\|"))) : Word.of(word))
            .toList();
    return new Phrase(words, Role.TEXT, melody, 0);
  }

  public static List<HalfTarget> halves(Phrase phrase) {
    return HalfTarget.split(HUNGARIAN.plan(phrase), HUNGARIAN.phones().silence());
  }

  private static Take take(String text, double grade) {
    List<Phone> phones = new ArrayList<>(List.of(HUNGARIAN.phones().silence()));
    HUNGARIAN.plan(phrase(text, Melody.LEVEL)).forEach(target -> phones.add(target.phone()));
    phones.add(HUNGARIAN.phones().silence());
    return take(phones, PERIOD, grade);
  }

  private static Take take(List<Phone> phones, int period, double grade) {
    double hertz = 8000.0 / period;
    short[] samples = new short[phones.size() * 2 * HALF];
    List<Take.Mark> marks = new ArrayList<>();
    List<Take.Half> halves = new ArrayList<>();
    Random noise = new Random(1);
    for (int i = 0; i < samples.length; i++) {
      Phone phone = phones.get(i / (2 * HALF));
      if (i % HALF == 0) {
        double cost = phone.isSilence() ? Double.POSITIVE_INFINITY : grade;
        List<Byte> edge = new ArrayList<>(Collections.nCopies(Units.EDGE_SIZE, (byte) phone.id()));
        double steps =
            12 * Units.STEPS_PER_SEMITONE * Math.log(hertz / Units.LOWEST_HERTZ) / Math.log(2);
        edge.set(Units.PITCH_AT, (byte) (phone.voiced() ? Math.round(steps) : 0));
        halves.add(new Take.Half(phone.symbol(), i, cost, 1, phone.voiced() ? hertz : 0, edge));
      }
      int age = i % period;
      if (phone.voiced()) {
        samples[i] =
            (short) (8000 * Math.exp(-age / 12.0) * Math.cos(age * phone.f1() * Math.PI / 4000));
      } else if (!phone.isSilence()) {
        samples[i] = (short) (500 * noise.nextGaussian());
      }
      if (phone.voiced() && age == 0) {
        marks.add(new Take.Mark(i, period));
      }
    }
    return new Take(samples, halves, marks);
  }
}
