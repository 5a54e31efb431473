// Without a table, ln and atan correct a guess by one evaluation of their inverse and a short series.

/** The guess has this fraction of the bits, so the correcting series has this many terms. */
export const CORRECTION_TERMS = 12;

/** The precision of the guess, or 0 if a double will do. */
export function guessBitsFor(places: number): number {
  const bits = Math.ceil(places / CORRECTION_TERMS);
  return bits > 100 ? bits : 0;
}
