// Any function of power series: by its own rule if it has one, and otherwise from its values on a circle.
import type { Ball } from '../ball/ball';
import { ComplexBall } from '../ball/complex';
import { ANALYTIC, CONTINUOUS, type Domain, regularityOf } from '../ball/regularity';
import { unlessRefused } from '../integer/refusal';
import { type Neighbourhood, seriesOnCircle } from './circle';
import { COMPLEX_VALUED, type Kind, kindOf, PowerSeries, REAL } from './series';

type Enclose = (...args: ComplexBall[]) => ComplexBall;

/** The part of a `Definition` that series need. */
export interface SeriesFunction {
  readonly realOnly?: boolean;
  readonly isArithmetic?: boolean;
  enclose(...args: ComplexBall[]): ComplexBall;
  domain?(...args: ComplexBall[]): Domain;
  continuation?(...args: ComplexBall[]): Enclose | undefined;
  series?(args: PowerSeries[], value: ComplexBall): PowerSeries | undefined;
}

export function tolerantly(enclose: Enclose, args: ComplexBall[]): ComplexBall {
  const value = args.every((z) => z.isKnown) ? unlessRefused(() => enclose(...args)) : undefined;
  return value ?? ComplexBall.unknown(args[0].bits);
}

/** A box that holds the values of x at all points close by, if x is continuous: none of its ends belongs to it. */
export function stretched({ value, degree, isReal, bits }: PowerSeries): ComplexBall {
  if (degree === 0) return value;
  const open = (x: Ball): Ball =>
    x.isExact || x.source || x.sign !== x.weakSign ? x.withError((value.isZero ? 0 : value.top) - bits) : x;
  return new ComplexBall(open(value.re), isReal ? value.im : open(value.im));
}

/** `compute` for constants in place of step functions, so that ⌊x⌋ may be an order, and |⌊x⌋| has no kink at 1/2. */
export function withStepsFixed(args: PowerSeries[], compute: (args: PowerSeries[]) => PowerSeries): PowerSeries {
  const fixed = args.map((x) => (x.isStep ? PowerSeries.constant(x.value) : x));
  return compute(fixed).whereAnalytic(...args.filter((x) => x.isStep));
}

/** f(args). Where f may not be analytic it does not refuse, but the coefficients are unknown. */
export function applyToSeries(f: SeriesFunction, args: PowerSeries[]): PowerSeries {
  if (args.some((x) => x.isStep)) return withStepsFixed(args, (fixed) => applyToSeries(f, fixed));
  if (f.realOnly && kindOf(...args) !== REAL) return args[0].unknown();
  const values = args.map((x) => x.value);
  const value = tolerantly(f.enclose, values);
  const arithmetic = f.isArithmetic ? f.series?.(args, value) : undefined;
  // A rule keeps fractions exact, but takes |0| for a kink.
  if (args.every((x) => x.degree === 0)) return arithmetic?.degree === 0 ? arithmetic : PowerSeries.constant(value);
  if (arithmetic) return arithmetic;
  if (f.isArithmetic) return stepFunction(f, args, value);

  const boxes = args.map(stretched);
  const regularity = regularityOf(f, boxes, (i) => args[i].degree > 0);
  if (!value.isKnown) {
    const meromorphic = values.every((z) => z.radiusTop === -Infinity)
      ? unlessRefused(() => f.series?.(args, value))
      : undefined;
    return meromorphic?.pole ? meromorphic : args[0].unknown();
  }
  // Only real arguments are sure to stay on a cut.
  const staysOnCut = regularity === CONTINUOUS && args.every((x) => x.degree === 0 || x.isReal);
  const branch = staysOnCut || (f.realOnly && regularity === ANALYTIC) ? f.continuation?.(...boxes) : undefined;
  if (regularity !== ANALYTIC && !branch) return PowerSeries.notAnalytic(value);

  let own = unlessRefused(() => f.series?.(args, value));
  // One real value does not make f real: (−1)ˣ has one at 0. Real values on a stretch do.
  const isReal = (): boolean => kindOf(...args, value) === REAL && (own?.isReal || tolerantly(f.enclose, boxes).isReal);
  const kind = isReal() ? REAL : (Math.max(kindOf(...args), COMPLEX_VALUED) as Kind);
  const whereAnalytic: Enclose = (...around) =>
    regularityOf(f, around, (i) => args[i].degree > 0) === ANALYTIC
      ? f.enclose(...around)
      : ComplexBall.unknown(value.bits);
  let general: PowerSeries | undefined;
  const rule = (k: number): ComplexBall => {
    const coefficient = k === 0 ? value : unlessRefused(() => own?.at(k));
    if (coefficient?.isKnown) return kind === REAL && !coefficient.isReal ? coefficient.realPart() : coefficient;
    own = undefined;
    if (!args.every((x) => x.at(k).isKnown)) return ComplexBall.unknown(value.bits);
    // A rule may fail where f is analytic, as at a singular point of its differential equation.
    return (general ??= onCircle(branch ?? whereAnalytic, branch ?? f.enclose, args, value, kind)).at(k);
  };
  const result = new PowerSeries(rule, kind, own?.degree);
  if (own?.kind === kind) result.reciprocal = own.reciprocal;
  return result;
}

/** Constant where it has one value all around that of its arguments. */
function stepFunction(f: SeriesFunction, args: PowerSeries[], value: ComplexBall): PowerSeries {
  const isConstant = tolerantly(f.enclose, args.map(stretched)).radiusTop === -Infinity;
  return isConstant ? PowerSeries.constant(value).whereAnalytic(...args) : PowerSeries.notAnalytic(value);
}

/** f(args) from a `bound` that is unknown where f may not be analytic, and from values where it is. */
export function onCircle(
  bound: Enclose,
  at: Enclose,
  args: PowerSeries[],
  value: ComplexBall,
  kind: Kind,
): PowerSeries {
  const along = (paths: ComplexBall[][]): Neighbourhood => {
    const point = (t: ComplexBall): ComplexBall[] =>
      paths.map((path) => path.map((c) => c.withBits(t.bits)).reduceRight((sum, c) => sum.mul(t).add(c)));
    return { bound: (t) => tolerantly(bound, point(t)), at: (t) => tolerantly(at, point(t)) };
  };
  const moving = new Set(args.filter((x) => x.degree > 0));
  if (moving.size === 1) {
    const lines = args.map((x) => (x.degree === 0 ? [x.value] : [x.value, ComplexBall.exact(1, x.bits)]));
    return [...moving][0].substitutedIn(seriesOnCircle(along(lines), value, kind));
  }
  // The k-th coefficient depends on no later ones of the arguments, which may not be known yet.
  const truncated = (k: number): PowerSeries =>
    seriesOnCircle(along(args.map((x) => x.coefficients(Math.min(k, x.degree) + 1))), value, kind);
  const degree = Math.max(...args.map((x) => x.degree));
  let whole: PowerSeries | undefined;
  return new PowerSeries((k) => (k < degree ? truncated(k) : (whole ??= truncated(degree))).at(k), kind);
}
