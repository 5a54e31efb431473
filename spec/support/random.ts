import fc from 'fast-check';

/** SEED=7 RUNS=20 npx jest runs the properties twenty times as long, on other cases. */
const seed = Number(process.env.SEED ?? 20_000_101);
const factor = Number(process.env.RUNS ?? 1);

export function check<T>(property: fc.IProperty<T>, runs = 200) {
  fc.assert(property, { seed, numRuns: Math.ceil(runs * factor) });
}

export const INEXACT_MODES = ['UP', 'DOWN', 'CEILING', 'FLOOR', 'HALF_UP', 'HALF_DOWN', 'HALF_EVEN'] as const;
export const anyMode = fc.constantFrom(...INEXACT_MODES);

/** Integers of up to `maxBits` bits, with every length about as likely. */
export function integers(maxBits: number) {
  return fc.integer({ min: 1, max: maxBits }).chain((bits) => fc.bigInt(-(1n << BigInt(bits)), 1n << BigInt(bits)));
}
