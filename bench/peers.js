// Each peer turns (function, decimals, argument lists as text) into a call by number and a way to print its result,
// or into nothing if it lacks the function. Conversions stay outside the timed call.
import { BigDecimal } from '@cortex-js/compute-engine';
import Decimal from 'decimal.js';
import gmp from 'gmp-wasm';
import * as fixscale from '../dist/index.js';

export const { binding: mpfr } = await gmp.init();

const MPFR_NAMES = { ln: 'log', expIntegralEi: 'eint' };
const NEAREST = 0;
/** decimal.js stores ln 10 and π to this many digits and throws beyond. */
const DECIMAL_JS_DIGITS = 1000;

export function ours(name, decimals, pool) {
  fixscale.setPrecisionScale(decimals);
  const fn = fixscale[name];
  const args = pool.map((texts) => texts.map((text) => fixscale.A(text)));
  const call = (i) => fn(...args[i % args.length]);
  return { call, text: (i) => fixscale.toFixed(call(i)) };
}

export function mpfrNumber(decimals, text) {
  const pointer = mpfr.mpfr_t();
  mpfr.mpfr_init2(pointer, Math.ceil(decimals * Math.log2(10)) + 4);
  if (text) mpfr.mpfr_set_string(pointer, text, 10, NEAREST);
  return pointer;
}

export function mpfrText(pointer) {
  return mpfr.mpfr_to_string(pointer, 10, NEAREST, false);
}

export const PEERS = {
  'gmp-wasm'(name, decimals, pool) {
    const fn = mpfr[`mpfr_${MPFR_NAMES[name] ?? name}`];
    const result = mpfrNumber(decimals);
    const args = pool.map((texts) => [result, ...texts.map((text) => mpfrNumber(decimals, text)), NEAREST]);
    const call = (i) => fn(...args[i % args.length]);
    return { call, text: (i) => (call(i), mpfrText(result)) };
  },
  'compute-engine'(name, decimals, pool) {
    if (!BigDecimal.prototype[name] || decimals > 10_000) return undefined;
    BigDecimal.precision = decimals;
    return byMethod(name, pool, (text) => new BigDecimal(text));
  },
  'decimal.js'(name, decimals, pool) {
    if (!Decimal.prototype[name] || decimals > DECIMAL_JS_DIGITS) return undefined;
    // Its trigonometric functions need spare digits of π, which it does not have at 1,000.
    if (decimals > 500 && ['sin', 'cos', 'atan'].includes(name)) return undefined;
    const Sized = Decimal.clone({ precision: decimals });
    return byMethod(name, pool, (text) => new Sized(text));
  },
};

function byMethod(name, pool, read) {
  const args = pool.map((texts) => texts.map(read));
  const call = (i) => {
    const [x, y] = args[i % args.length];
    return y ? x[name](y) : x[name]();
  };
  return { call, text: (i) => call(i).toString() };
}

/** The peers keep significant digits, so their last few may differ from ours. */
export function checkAgreement(label, ourText, peerText) {
  const { A, abs, precisionScale } = fixscale;
  const [mine, theirs] = [A(ourText), A(peerText)];
  if (abs(mine - theirs) > 1000n * (1n + abs(mine) / precisionScale)) {
    throw new Error(`${label}: the answers differ: ${ourText.slice(0, 60)}… and ${peerText.slice(0, 60)}…`);
  }
}
