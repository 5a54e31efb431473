/** A fraction in lowest terms whose parts are small enough to compute with as doubles. */
export interface Fraction {
  readonly top: number;
  readonly bottom: number;
}

/** With top · bottom below this, a 50-bit approximation singles the fraction out among the convergents. */
const MAX_PRODUCT = 2 ** 44;

/** The short fraction that agrees with `x` to a relative `tolerance`, if there is one. It is a guess, to be verified. */
export function guessFraction(x: number, tolerance = 2 ** -49): Fraction | undefined {
  const target = Math.abs(x);
  let [top, bottom, lastTop, lastBottom] = [1, 0, 0, 1];
  for (let rest = target; ; rest = 1 / (rest - Math.floor(rest))) {
    const quotient = Math.floor(rest);
    [top, lastTop] = [quotient * top + lastTop, top];
    [bottom, lastBottom] = [quotient * bottom + lastBottom, bottom];
    if (!(top * bottom < MAX_PRODUCT)) return undefined;
    if (Math.abs(target * bottom - top) <= top * tolerance) return { top: x < 0 ? -top : top, bottom };
  }
}
