// Any function of expansions, without a rule of its own: by its Taylor series if one argument tends to a point where it
// is analytic, and otherwise only by its values on the boxes of bounded arguments.
import { log2Above } from '../ball/bounds';
import { ComplexBall } from '../ball/complex';
import { ANALYTIC, JUMP, regularityOf } from '../ball/regularity';
import { Exact } from '../integer/exact';
import { isRefusal, Refusal } from '../integer/refusal';
import { applyToSeries, type SeriesFunction } from '../taylor/apply';
import { PowerSeries } from '../taylor/series';
import { type Bound, plus } from './bound';
import { ClosedForm } from './closedForm';
import { Expansion } from './expansion';
import { fail, orElse } from './failure';
import { tendsToZero } from './leading';
import type { Term } from './monomial';
import { sumSeries } from './powerSeries';
import { namedForm, nameOf, Scalar } from './scalar';

/** The part of a `Definition` that is needed here. */
export interface AnalyticFunction extends SeriesFunction {
  exact?(args: Exact[], maxBits: number): Partial<Pick<Exact, 're' | 'im'>> | undefined;
}

const BOX_BITS = 64;
const MAX_EXACT_BITS = 4000;
const MAX_DEGREE = 500n;
/** log₂ of the radii on which a bound is sought for Cauchy's estimate. */
const RADII = [1, -1, -2, -4, -7, -12, -20, -40];

function encloseOn(f: AnalyticFunction, boxes: ComplexBall[]): ComplexBall {
  try {
    if (boxes.every((z) => z.isKnown && (z.isReal || !f.realOnly))) return f.enclose(...boxes);
  } catch (error) {
    if (!(error instanceof Refusal) || isRefusal(error, 'work')) throw error;
  }
  return ComplexBall.unknown(BOX_BITS);
}

/** The k-th Taylor coefficient in one argument, as a number with a name, so that it cancels against itself. */
function coefficientAt(f: AnalyticFunction, point: Scalar[], index: number, k: number, ball: ComplexBall): Scalar {
  return new Scalar(ball, () => {
    const exact = point.map(({ form }) => form.toExact());
    const value = k === 0 && exact.every((z) => z !== undefined) ? f.exact?.(exact, MAX_EXACT_BITS) : undefined;
    if (value?.re && (value.im || ball.isReal)) return ClosedForm.rational(new Exact(value.re, value.im));
    return namedForm(
      `${nameOf(f.enclose)}'${k === 0 ? '' : `${index}'${k}`}[${point.map(({ form }) => form.name)}]`,
      ball,
    );
  });
}

function taylorCoefficients(f: AnalyticFunction, point: Scalar[], index: number): (k: number) => Scalar {
  const series = applyToSeries(
    f,
    point.map((c, i) => (i === index ? PowerSeries.variable(c.sharp) : PowerSeries.constant(c.sharp))),
  );
  return (k) => coefficientAt(f, point, index, k, series.at(k));
}

/** If |f| ≤ M within r of the point, and |u| ≤ r/2, the terms from the n-th on are below 2M |u/r|ⁿ. */
function byTaylor(f: AnalyticFunction, args: Expansion[], moves: boolean[]): Expansion | undefined {
  const index = moves.indexOf(true);
  const point = args.map(({ constantTerm }) => constantTerm.settled());
  const u = args[index].filter(({ monomial }) => monomial !== args[0].stretch.one);
  if (index !== moves.lastIndexOf(true) || !tendsToZero(u)) return undefined;
  const around = (log2Radius: number, isReal: boolean): ComplexBall[] =>
    point.map(({ sharp }, i) =>
      i === index ? sharp.withBits(BOX_BITS - log2Radius).withError(log2Radius, isReal) : sharp,
    );
  if (regularityOf(f, around(RADII[RADII.length - 1], false), (i) => moves[i]) !== ANALYTIC) return undefined;
  const boundOn = (log2Radius: number): number => {
    const boxes = around(log2Radius, false);
    return regularityOf(f, boxes, (i) => moves[i]) === ANALYTIC ? log2Above(encloseOn(f, boxes)) : Infinity;
  };
  const log2Tail = (n: number, log2Most: number): number => {
    let best = Infinity;
    for (const log2Radius of RADII.filter((radius) => radius >= log2Most + 1)) {
      const size = plus(boundOn(log2Radius), 1 - n * log2Radius);
      if (best < Infinity && !(size < best)) break;
      if (size < best) best = size;
    }
    return best;
  };
  // An analytic function that is real on a stretch is so as far as it continues.
  const isReal = args.every((x) => x.isReal) && encloseOn(f, around(RADII[RADII.length - 1], true)).isReal;
  u.stretch.isDense = true;
  const sum = sumSeries({ coefficient: taylorCoefficients(f, point, index), log2Tail, isReal }, u);
  return sum.isReal ? sum.re() : sum;
}

function byBoxes(f: AnalyticFunction, args: Expansion[], moves: boolean[]): Expansion {
  const { stretch } = args[0];
  if (!args.every(({ bounds }) => bounds.every(({ monomial }) => monomial.growth <= 0))) fail();
  const boxes = args.map((x) => x.constant?.sharp ?? x.box.withBits(BOX_BITS));
  const regularity = regularityOf(f, boxes, (i) => moves[i]);
  if (regularity > JUMP) {
    const limits = args.map((x) => lasting(x).box);
    fail(regularityOf(f, limits, (i) => moves[i]) > JUMP ? 'none' : 'nearer');
  }
  stretch.hasKinks ||= regularity !== ANALYTIC;
  const value = encloseOn(f, boxes);
  // A jump that the arguments come near, but do not reach, is left behind further out.
  if (regularity === JUMP && args.every((x) => tendsToZero(x.filter(({ monomial }) => monomial !== stretch.one)))) {
    const point = args.map(({ constantTerm }, i) =>
      moves[i] ? constantTerm.ball.withError(-40, args[i].isReal) : boxes[i],
    );
    if (regularityOf(f, point, (i) => moves[i]) < JUMP) fail('nearer');
  }
  return Expansion.within(stretch, value);
}

/** Without all that dies away. */
function lasting(f: Expansion): Expansion {
  const lasts = ({ monomial }: Term | Bound): boolean => monomial.growth === 0;
  return Expansion.of(f.stretch, f.terms.filter(lasts), f.remainder.filter(lasts), f.isReal);
}

export function analytic(f: AnalyticFunction, whole: Expansion[]): Expansion {
  const args = whole.map((x) => x.settled(({ growth }) => !(growth <= 0)));
  const moves = args.map((x) => !x.constant);
  if (moves.includes(true)) {
    return orElse(
      () => byTaylor(f, args, moves),
      () => byBoxes(f, args, moves),
    );
  }
  const point = args.map(({ constantTerm }) => constantTerm.settled());
  const balls = point.map(({ sharp }) => sharp);
  return args[0].lift(coefficientAt(f, point, 0, 0, encloseOn(f, balls)));
}

/** For a polynomial in the last argument, whose degree is the first: its own Taylor series at zero. */
export function polynomial(f: AnalyticFunction, args: Expansion[]): Expansion | undefined {
  const x = args[args.length - 1];
  const point = args.slice(0, -1).map(({ constant }) => constant ?? fail());
  const degree = point[0].toInteger() ?? -1n;
  const isBounded = x.bounds.every(({ monomial }) => monomial.growth <= 0);
  if (degree < 0n || degree > MAX_DEGREE || isBounded) return undefined;
  const coefficient = taylorCoefficients(f, [...point, x.stretch.zero], point.length);
  let sum = x.lift(0);
  for (let k = Number(degree); k >= 0; k--) sum = sum.mul(x).add(coefficient(k));
  return sum;
}
