import * as peer from 'bigdecimal.js';
import * as ours from '../dist/bigdecimal.js';
import { race, randomDigits, randomSource } from './measure.js';
import { duration, ratio, table } from './report.js';

const POOL_SIZE = 256;

/** Digits before and after the point, and the places that `divide` and `setScale` keep. */
const SIZES = {
  money: { whole: 5, fraction: 2, places: 1, precision: 12 },
  '50 digits': { whole: 25, fraction: 25, places: 12, precision: 50 },
};

function textPool({ whole, fraction }, seed) {
  const random = randomSource(seed);
  const text = () =>
    `${1 + Math.floor(random() * 9)}${randomDigits(whole - 1, random)}.${randomDigits(fraction, random)}`;
  return Array.from({ length: POOL_SIZE }, text);
}

function operations({ Big, MC, RoundingMode: { HALF_EVEN } }, size) {
  const texts = textPool(size, 1);
  const [xs, ys] = [texts, textPool(size, 2)].map((pool) => pool.map((text) => Big(text)));
  const rates = textPool({ whole: 1, fraction: size.fraction + 2 }, 3).map((text) => Big(text));
  const mc = MC(size.precision, HALF_EVEN);
  return {
    add: (i) => xs[i % POOL_SIZE].add(ys[i % POOL_SIZE]),
    'add, scales apart': (i) => xs[i % POOL_SIZE].add(rates[i % POOL_SIZE]),
    multiply: (i) => xs[i % POOL_SIZE].multiply(ys[i % POOL_SIZE]),
    'divide to a scale': (i) => xs[i % POOL_SIZE].divide(ys[i % POOL_SIZE], size.fraction, HALF_EVEN),
    'divide to a precision': (i) => xs[i % POOL_SIZE].divideWithMathContext(ys[i % POOL_SIZE], mc),
    setScale: (i) => xs[i % POOL_SIZE].setScale(size.places, HALF_EVEN),
    parse: (i) => Big(texts[i % POOL_SIZE]),
    // Negating makes a value that has not been printed before.
    'toString, first': (i) => xs[i % POOL_SIZE].negate().toString(),
    'toString, again': (i) => xs[i % POOL_SIZE].toString(),
  };
}

function checkSame(name, mine, theirs) {
  for (let i = 0; i < POOL_SIZE; i++) {
    const [a, b] = [mine(i).toString(), theirs(i).toString()];
    if (a !== b) throw new Error(`${name}: the answers differ: ${a} and ${b}`);
  }
}

export function bigdecimal() {
  const row = table('BigDecimal', ['Operation', 'Values', 'fixscale', '÷ bigdecimal.js']);
  for (const [label, size] of Object.entries(SIZES)) {
    const [mine, theirs] = [operations(ours, size), operations(peer, size)];
    for (const name of Object.keys(mine)) {
      checkSame(name, mine[name], theirs[name]);
      const times = race({ fixscale: mine[name], peer: theirs[name] }, POOL_SIZE);
      row(name, label, duration(times.fixscale), ratio(times.fixscale, times.peer));
    }
  }
}
