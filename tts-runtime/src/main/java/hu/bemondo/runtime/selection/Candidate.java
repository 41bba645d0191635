package hu.bemondo.runtime.selection;

import hu.bemondo.runtime.voice.Units;

/**
 * What the target cost needs to know of a unit, side by side.
 *
 * @param place the bits of {@link PhonePlace}
 * @param octaves the binary logarithm of its phone's length
 * @param semitones its pitch, or NaN if it is unvoiced
 */
record Candidate(
    int unit,
    float grade,
    short nearPhone,
    short farPhone,
    short place,
    float octaves,
    float semitones) {

  static Candidate of(int unit, Inventory inventory) {
    Units units = inventory.units();
    // A stored entry may hold a unit that an infinite grade keeps out of selection.
    float grade = Float.isFinite(units.cost(unit)) ? units.cost(unit) : 0;
    return new Candidate(
        unit,
        grade,
        (short) inventory.nearPhone(unit),
        (short) inventory.farPhone(unit),
        (short) PhonePlace.of(inventory.context(unit), inventory.phoneAt(unit), unit % 2 == 1),
        inventory.phoneOctaves(unit),
        inventory.semitones(units.pitchHertz(unit)));
  }
}
