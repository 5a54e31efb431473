// Times every function over magnitudes from 1e-30 to 1e30, and lists the calls that are far slower than their neighbours.
import * as fixscale from '../dist/index.js';
import { median, randomDigits, randomSource } from './measure.js';
import { duration, table } from './report.js';

const { A, complex } = fixscale;

const DECIMALS = 50;
const CLIFF = 10;
const EXPONENTS = [-30, -24, -18, -12, -8, -5, -3, -2, -1, 0, 1, 2, 3, 4, 5, 8, 12, 18, 24, 30];
const UNARY = `sqrt cbrt exp expm1 ln log2 log10 log1p sin cos tan cot sec csc asin acos atan sinh cosh tanh coth sech csch
  asinh acosh atanh expIntegralEi logIntegral sinIntegral cosIntegral sinhIntegral coshIntegral gamma logGamma digamma
  factorial erf erfc erfi fresnelS fresnelC zeta airyAi airyBi lambertW ellipticK ellipticE`;
const VARY_FIRST = 'pow log hypot atan2 binomial agm';
const VARY_LAST = `expIntegralE beta gammaUpper gammaLower hurwitzZeta besselJ besselY besselI besselK hypergeometric0F1`;

const calls = (names, args) => names.split(/\s+/).map((name) => [name, (x) => fixscale[name](...args(x))]);
const CALLS = [
  ...calls(UNARY, (x) => [x]),
  ...calls(VARY_FIRST, (x) => [x, 2.3]),
  ...calls(VARY_LAST, (x) => [2.3, x]),
  ...calls('root', (x) => [x, 5]),
  ...calls('hypergeometric1F1', (x) => [1.2, 2.3, x]),
];

const random = randomSource(1);
const long = (lead, exponent) => `${lead}${randomDigits(DECIMALS + 30, random)}e${exponent}`;
const KINDS = {
  short: (e) => A(`1.7e${e}`),
  long: (e) => A(long('1.7', e)),
  negative: (e) => A(long('-1.7', e)),
  complex: (e) => complex(A(long('1.3', e)), A(long('1.1', e))),
  double: (e) => Number(long('1.7', e)),
  'complex double': (e) => complex(Number(long('-1.3', e)), Number(long('1.1', e))),
};

/** The least of a few runs; nothing for a refusal, or for a result so long that its length is the cost. */
function time(call, x) {
  try {
    if (!(fixscale.abs(call(fixscale.isArbitrary(x) ? A(x) : x)) < 10 ** DECIMALS)) return undefined;
    call(x);
  } catch (error) {
    if (error instanceof RangeError || error instanceof TypeError) return undefined;
    throw error;
  }
  let least = Infinity;
  for (let run = 0, spent = 0; run < 3 || (run < 20 && spent < 20); run++) {
    const start = performance.now();
    call(x);
    const ms = performance.now() - start;
    [least, spent] = [Math.min(least, ms), spent + ms];
  }
  return least;
}

export function cliffs() {
  fixscale.setPrecisionScale(DECIMALS);
  const columns = ['Function', 'Argument', 'Magnitude', 'Time', 'Slower neighbour', 'Median'];
  const row = table(`Calls ${CLIFF} times slower than both neighbours, at ${DECIMALS} decimals`, columns);
  let timed = 0;
  for (const [name, call] of CALLS) {
    for (const [kind, argumentAt] of Object.entries(KINDS)) {
      const points = EXPONENTS.map((e) => ({ e, ms: time(call, argumentAt(e)) })).filter(({ ms }) => ms !== undefined);
      timed += points.length;
      const usual = median(points.map((point) => point.ms));
      points.forEach(({ e, ms }, i) => {
        const beside = Math.max(points[i - 1]?.ms ?? 0, points[i + 1]?.ms ?? 0);
        if (beside > 0 && ms > CLIFF * beside) row(name, kind, `1e${e}`, ...[ms, beside, usual].map(duration));
      });
    }
  }
  console.log(`\n${timed} calls timed.`);
}
