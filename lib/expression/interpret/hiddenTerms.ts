// Finds terms that are known to be there but too small to show, as the e⁻⁸⁰⁰⁰ in tanh 4000. A value with one does not lie
// on the boundary or jump that it cannot be told from, so nothing may be assumed of it. Results are sets of parts.
import type { Ball } from '../../ball/ball';
import type { ComplexBall } from '../../ball/complex';
import { overlaps } from '../../ball/interval';
import { lowBits } from '../../integer/bits';
import { Exact } from '../../integer/exact';
import { unlessRefused } from '../../integer/refusal';
import { type PartlyExact, precisionCap } from '../../rounding/driver';
import { ADD, DIV, MUL, NEG, SUB } from '../../api/operators/arithmetic';
import type { Definition } from '../../api/definition';
import type { Term } from '../term/term';
import { CONJ, IM, RE } from '../../api/operators/parts';
import { type Enclosure, exponentOf } from './evidence';
import { askDefinition } from '../term/exact';

export const HIDDEN = { re: 1, im: 2, both: 3 };

const PROBE_BITS = 64;

export function partsWhere(test: (part: 're' | 'im') => boolean): number {
  return (test('re') ? HIDDEN.re : 0) | (test('im') ? HIDDEN.im : 0);
}

/** Whether a ball says "just beside a short value", as that of tanh(1e9) does. */
export function isOneSided({ mid, rad, size }: Ball): boolean {
  return rad === 1 && size > 30 && (lowBits(mid + 1n) === 0 || lowBits(mid - 1n) === 0);
}

export function hiddenIn(
  result: ComplexBall,
  operation: Definition,
  args: readonly Term[],
  inputs: Enclosure[],
): number {
  const isReported = result.bits >= precisionCap(0) && roundsLike(operation, args, result.bits) !== undefined;
  const hidden = isReported ? HIDDEN.both : inherited(operation, inputs) | arising(result, operation, inputs);
  return hidden && hidden & partsWhere((part) => !result[part].isExact);
}

/** What a definition says of a result that is a rational plus a term too small to see. */
export function roundsLike(operation: Definition, args: readonly Term[], maxBits: number): PartlyExact | undefined {
  if (!operation.roundsLike || !args.every((arg) => arg instanceof Exact)) return undefined;
  return askDefinition({ ...operation, exact: operation.roundsLike }, [...args], maxBits);
}

function inherited(operation: Definition, inputs: Enclosure[]): number {
  const [x, y] = inputs;
  const any = inputs.reduce((parts, { hidden }) => parts | hidden, 0);
  if (any === 0 || [ADD, SUB, NEG, CONJ, RE].includes(operation)) return any;
  if (operation === IM) return any & HIDDEN.im && HIDDEN.re;
  if (operation === MUL) return timesFactor(x, y) | timesFactor(y, x);
  return operation === DIV && (y.hidden === 0 || isZeroLike(x)) ? timesFactor(x, y) : HIDDEN.both;
}

/** A factor that is taken to be zero takes every term of the other with it. */
function isZeroLike({ ball, hidden }: Enclosure): boolean {
  return ball.mayBeZero && hidden === 0;
}

function timesFactor({ hidden }: Enclosure, factor: Enclosure): number {
  if (hidden === 0 || isZeroLike(factor)) return 0;
  if (factor.ball.isReal) return hidden;
  return factor.ball.re.isZero && hidden !== HIDDEN.both ? HIDDEN.both - hidden : HIDDEN.both;
}

function arising(result: ComplexBall, operation: Definition, inputs: Enclosure[]): number {
  const { bits } = result;
  const oneSided = partsWhere((part) => isOneSided(result[part]));
  if (operation === ADD || operation === SUB) {
    const isAbsorbed = (x: Ball, sum: Ball): boolean => (x.sign !== 0 || x.exp === -Infinity) && x.top <= sum.radiusTop;
    return oneSided | partsWhere((part) => inputs.some(({ ball }) => isAbsorbed(ball[part], result[part])));
  }
  // A function of a huge or tiny argument has a series whose later terms do not show. So has one of x + iy with |y| ≪ x.
  const isExtreme = ({ ball: { re, im } }: Enclosure): boolean =>
    (!operation.isScaleFree && Math.max(exponentOf(re), exponentOf(im)) > bits / 2) ||
    (re.sign * im.sign !== 0 && !(Math.abs(re.top - im.top) < bits / 2) && ![NEG, CONJ, RE, IM].includes(operation));
  const isHiding = inputs.some(isExtreme) || (bits >= precisionCap(0) && hasSaturated(result, operation, inputs));
  return isHiding ? HIDDEN.both : oneSided;
}

/** A special function that does not move with its argument, as γ(1/2, 17000), has come closer to its limit than shows. */
function hasSaturated(result: ComplexBall, operation: Definition, inputs: Enclosure[]): boolean {
  if (!operation.isCostly || !result.isKnown || result.mayBeZero) return false;
  const last = inputs.length - 1;
  if (inputs[last].ball.mayBeZero) return false;
  const staysAt = (bits: number): boolean => {
    const moved = operation.enclose(...inputs.map(({ ball }, i) => ball.withBits(bits).mul(i === last ? 65 / 64 : 1)));
    return moved.isKnown && overlaps(moved.re, result.re) && overlaps(moved.im, result.im);
  };
  return unlessRefused(() => staysAt(PROBE_BITS) && staysAt(result.bits)) ?? false;
}
