// The step of a solver, which asks for its arguments at the precision that it needs.
import { ComplexBall } from '../../ball/complex';
import { Work } from '../../calculus/work';
import { Exact } from '../../integer/exact';
import type { RoundingMode } from '../../integer/rounding';
import { located } from '../term/fault';
import type { Application, Builder, Solver, Solving, Term } from '../term/term';
import {
  type Enclosure,
  type Evidence,
  exponentOf,
  isAtCap,
  MAX_SCALE_BITS,
  merged,
  type Outputs,
  type Precision,
  scaleOfBall,
} from './evidence';
import { HIDDEN, isOneSided, partsWhere } from './hiddenTerms';

/** The driver's first try has fewer guard bits than this. */
const RETRY_BITS = 64;
const LATE_TRY_BITS = 1000;
/** A test of convergence on fewer bits would pass by chance. */
const LEAST_BITS = 72;
/** Units of work for the bookkeeping of one pass over a term. */
const PASS_COST = 40;

/** The evaluator, as a solver sees it. */
export interface Host {
  enclose(term: Term, precision: Precision): Enclosure;
  resolve(term: Term, precision: Precision): Enclosure;
  build(make: (builder: Builder) => Term, mode: RoundingMode, resultBits: number): Term;
}

/** The enclosure of one result of a solver. */
export function outputOf(outputs: Outputs, index: number): Enclosure {
  const { balls, evidence, bits } = outputs;
  const { undecidedAt, assumption, hasSolver, lostAt } = evidence;
  const ball = balls[index] ?? ComplexBall.unknown(bits);
  const scaleBits = Math.max(evidence.scaleBits, scaleOfBall(ball));
  const hidden = evidence.hidden && partsWhere((part) => !ball[part].isExact);
  return { scaleBits, hidden, undecidedAt, assumption, hasSolver, lostAt, ball, outputs };
}

export function solveStep(
  { args, site }: Application,
  solver: Solver,
  inputs: Enclosure[],
  precision: Precision,
  host: Host,
): Enclosure {
  const { bits, resultBits } = precision;
  let evidence: Evidence = inputs.reduce(merged, { scaleBits: 0, hidden: 0, hasSolver: !solver.isCheap });
  if (evidence.undecidedAt && !inputs.every(({ ball }) => ball.isKnown && ball.radiusTop < -bits / 2)) {
    return outputOf({ balls: [], evidence, bits }, 0);
  }
  // The tries that led this far have had their share.
  const work = new Work(resultBits, (solver.workShare ?? 1) / (bits > 4 * resultBits + LATE_TRY_BITS ? 2 : 1));
  const taken = ({ ball, assumption }: Enclosure, wanted: number): ComplexBall => {
    work.assume(assumption);
    work.spend(PASS_COST);
    return ball.withBits(wanted);
  };
  const points = args.map(
    (arg, i) => (wanted: number) =>
      wanted <= bits || arg instanceof Exact
        ? inputs[i].ball.withBits(wanted)
        : taken(host.enclose(arg, { bits: wanted, resultBits }), wanted),
  );
  const context: Solving = {
    work,
    site,
    terms: args,
    exact: args.map((arg) => (arg instanceof Exact ? arg : undefined)),
    isRetry: bits >= resultBits + RETRY_BITS,
    isAtCap: isAtCap(precision, evidence) && !(solver.isCheap && evidence.hidden),
    notice(values) {
      values.forEach((z) => (evidence = merged(evidence, evidenceIn(z))));
    },
    // The mode of `round` is in the program already.
    build: (make) => host.build((builder) => make(builder.at(site)), 'HALF_EVEN', resultBits),
    resolve: (term, wanted) => taken(host.resolve(term, { bits: wanted, resultBits }), wanted),
  };
  try {
    const balls = work.guarding(() => solver.solve(points, Math.max(bits, LEAST_BITS), context));
    evidence = merged(evidence, { scaleBits: 0, hidden: 0, assumption: work.assumption });
    return outputOf({ balls, evidence, bits }, 0);
  } catch (error) {
    throw located(error, site);
  }
}

function evidenceIn(z: ComplexBall): Evidence {
  const isHiding = [z.re, z.im].some((x) => isOneSided(x) || exponentOf(x) > MAX_SCALE_BITS);
  return isHiding ? { scaleBits: 0, hidden: HIDDEN.both } : { scaleBits: scaleOfBall(z), hidden: 0 };
}
