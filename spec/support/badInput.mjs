// Sends every export of the built package wrong and extreme arguments, and prints each call that misbehaves.
// The parent caps memory and time; a hang or a crash shows there, with the last call named on standard error.
import { writeSync } from 'node:fs';
import { inspect } from 'node:util';
import * as fixscale from '../../dist/index.js';

const { A, complex, setPrecisionScale, setRoundingMode, setStrict } = fixscale;
let decimals;

const WRONG = [undefined, null, 'text', '', true, {}, [], { re: 1 }, { re: '1', im: null }, () => 1, Symbol('s')];
const EXTREME = [0, 1, -1, -2, 0.5, 1e-300, -1e-300, 1e300, -1e300];
const NOT_FINITE = [NaN, Infinity, -Infinity];
const OWN_ERRORS = [RangeError, TypeError, SyntaxError];
const ENGINE_MESSAGES =
  /Maximum|Invalid (string|array) length|Cannot (convert|read|mix)|not a function|not iterable|BigInt|Division by zero/;
/** For the functions that do not list their parameters when one is missing. Each other one has one. */
const ARITY = {
  2: 'add sub mul div rem mod min max compare complex withPrecision parse dot matrixProduct solveLinear polynomial integerRelation toFraction',
  3: 'rescale round toFixed toExponential toPrecision format hypergeometricPFQ',
};

function arityOf(name) {
  const listed = Object.keys(ARITY).find((count) => ARITY[count].split(' ').includes(name));
  try {
    if (!listed) fixscale[name]();
  } catch (error) {
    return /missing; call \w+\((.*)\)$/.exec(error.message)?.[1].split(',').length ?? 1;
  }
  return Number(listed ?? 1);
}

function tuples(values, length) {
  return length === 0 ? [[]] : tuples(values, length - 1).flatMap((rest) => values.map((x) => [...rest, x]));
}

function argumentLists(arity) {
  const reals = arity < 3 ? EXTREME : arity === 3 ? [0, 1, -2, 1e-300, 1e300] : [0, -2, 1e300];
  const scaled = reals.map((x) => A(x));
  const offAxis = [complex(A(0), A(1)), complex(A(1e300), A(-1e300)), complex(A(-1), A(1e-300))];
  const eachPlace = (values, filler) =>
    values.flatMap((x) =>
      Array.from({ length: arity }, (_, at) => Array.from({ length: arity }, (_, i) => (i === at ? x : filler))),
    );
  const lists = [
    ...Array.from({ length: arity }, (_, count) => Array(count).fill(A(1))),
    ...eachPlace([...WRONG, ...NOT_FINITE, ...EXTREME, ...offAxis], A(2)),
    ...tuples(scaled, arity),
  ];
  // Doubles do not depend on the precision, so one of the runs takes them.
  if (decimals !== 1) return lists;
  const complexDoubles = [
    complex(0, 0),
    complex(NaN, 1),
    complex(1, Infinity),
    complex(1e300, 1e-300),
    complex(-1e-300, 1e300),
  ];
  return [...lists, ...tuples([...reals, ...NOT_FINITE], arity), ...eachPlace(complexDoubles, 2)];
}

function faultOf(name, args) {
  try {
    fixscale[name](...args);
  } catch (error) {
    const isNamed = error.message.startsWith(`${name === 'arbitrary' ? 'A' : name}(`);
    if (!OWN_ERRORS.includes(error.constructor) || !isNamed || ENGINE_MESSAGES.test(error.message))
      return String(error);
    if (error.message.length > 500) return 'the message is too long';
    return isUnchanged() ? undefined : 'a failed call changed the global state';
  }
  return name.startsWith('set') || isUnchanged() ? undefined : 'the global state changed';
}

function isUnchanged() {
  return (
    !fixscale.strict &&
    fixscale.decimals === decimals &&
    fixscale.roundingMode === 'HALF_EVEN' &&
    A(1) === 10n ** BigInt(decimals)
  );
}

/** Returns the number of calls. */
function tryFunction(name) {
  writeSync(2, `${name} at ${decimals} decimals\n`);
  setPrecisionScale(decimals);
  const lists = argumentLists(arityOf(name));
  for (const args of lists) {
    setPrecisionScale(decimals);
    setRoundingMode('HALF_EVEN');
    setStrict(false);
    const fault = faultOf(name, args);
    if (fault) console.log(`${name} ${inspect(args, { breakLength: Infinity }).replace(/\d{30,}/g, '…')}: ${fault}`);
  }
  return lists.length;
}

const names = Object.keys(fixscale).filter((key) => typeof fixscale[key] === 'function');
for (decimals of process.argv.slice(2).map(Number)) {
  console.log(`${names.reduce((calls, name) => calls + tryFunction(name), 0)} calls at ${decimals} decimals`);
}
