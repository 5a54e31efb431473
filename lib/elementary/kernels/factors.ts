// Argument reduction for exp and ln. The factors 1 + digit / 2^(8·level) are short, so multiplying by them takes linear
// time; only their logarithms are stored, and one table serves both directions.
import { ln2 } from '../../../constants/ln2';
import { shift } from '../../integer/bits';
import { twoTo } from '../../integer/double';
import { atanhOfRatio } from '../../series/arctangent';
import { LEVEL_BITS, LEVELS_IN_DOUBLES, LEVELS_PER_ROUND, type Table, tablesOf } from './table';

/** The number top / 2^places, with its logarithm in the table's fixed point. */
export interface Factor {
  readonly top: bigint;
  readonly places: number;
  readonly log: bigint;
}

export const factorTable = /* @__PURE__ */ tablesOf<Factor>({
  period: ln2,
  entry(level, digit, fix) {
    const places = LEVEL_BITS * level;
    const [one, step] = [shift(1n, places), BigInt(digit)];
    return { top: one + step, places, log: fix((bits) => atanhOfRatio(step, 2n * one + step, bits).scale(1)) };
  },
});

/** One round from level `first`: a factor close to 1 + excess. Its logarithm is off by less than 2 places per level. */
export function factorNear(table: Table<Factor>, excess: number, first: number, levels: number): Factor {
  let short = 1;
  let places = 0;
  let log = 0n;
  let top: bigint | undefined;
  for (let level = first; level <= levels && level < first + LEVELS_PER_ROUND; level++) {
    const unit = twoTo(LEVEL_BITS * level);
    const digit = Math.round(excess * unit);
    if (digit === 0) continue;
    excess = (excess * unit - digit) / (unit + digit);
    const entry = table.entry(level, digit);
    if (level <= LEVELS_IN_DOUBLES) short *= unit + digit;
    else top = (top ?? BigInt(short)) * entry.top;
    log = places === 0 ? entry.log : log + entry.log;
    places += entry.places;
  }
  return { top: top ?? BigInt(short), places, log };
}
