package hu.bemondo.runtime.voice;

import java.util.Collections;
import java.util.List;

/** One analysed recording on its way into a voice. It must begin and end with a silence. */
public final class Take {
  /**
   * Half a phone. A take lists both halves of every phone, in order and without gaps.
   *
   * @param start its first sample
   * @param cost how poor an example of its phone it is; infinite to keep it out of selection
   * @param gain what brings it to the voice's level
   * @param pitchHertz 0 when unvoiced
   * @param edge the sound at its start, laid out as {@link Units} describes
   */
  public record Half(
      String phone, int start, double cost, double gain, double pitchHertz, List<Byte> edge) {}

  /**
   * A glottal closure and the length of its period, both in samples.
   *
   * @param fraction how far it lies after its position, within half a sample
   */
  public record Mark(int position, int period, float fraction) {
    public Mark(int position, int period) {
      this(position, period, 0);
    }
  }

  private final short[] samples;
  private final List<Half> halves;
  private final List<Mark> marks;
  private final List<PhoneContext> contexts;

  public Take(short[] samples, List<Half> halves, List<Mark> marks) {
    this(samples, halves, marks, Collections.nCopies(halves.size() / 2, PhoneContext.NONE));
  }

  private Take(short[] samples, List<Half> halves, List<Mark> marks, List<PhoneContext> contexts) {
    this.samples = samples;
    this.halves = List.copyOf(halves);
    this.marks = List.copyOf(marks);
    this.contexts = List.copyOf(contexts);
  }

  /**
   * The same take, knowing what was said in it, which tuning and some cost profiles need.
   *
   * @param ofPhones one for each phone (two halves), from {@code PhoneContexts.of(phrase, plan)};
   *     {@link PhoneContext#NONE} for each silence
   */
  public Take withContexts(List<PhoneContext> ofPhones) {
    if (2 * ofPhones.size() != halves.size()) {
      throw new IllegalArgumentException(
          ofPhones.size() + " contexts for " + halves.size() + " half-phones");
    }
    return new Take(samples, halves, marks, ofPhones);
  }

  List<PhoneContext> contexts() {
    return contexts;
  }

  short[] samples() {
    return samples;
  }

  List<Half> halves() {
    return halves;
  }

  List<Mark> marks() {
    return marks;
  }
}
