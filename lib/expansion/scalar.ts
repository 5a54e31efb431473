// A coefficient or an exponent: a ball, and the way to its closed form. The form is worked out only when it is asked
// for, which is mostly when the ball holds zero and it matters whether the number is zero.
import type { Constant } from '../../constants/cache';
import { e } from '../../constants/e';
import { goldenRatio } from '../../constants/goldenRatio';
import { ln10 } from '../../constants/ln10';
import { ln2 } from '../../constants/ln2';
import { pi } from '../../constants/pi';
import { sqrt2 } from '../../constants/sqrt2';
import { Ball } from '../ball/ball';
import { ComplexBall } from '../ball/complex';
import { exactValueOf } from '../ball/rational';
import { exp } from '../elementary/exp';
import { ln } from '../elementary/log';
import { Exact } from '../integer/exact';
import { Rational } from '../integer/rational';
import { ClosedForm } from './closedForm';
import { asOneFactor, expOfForm, inverseOfForm, lnOfForm, PI } from './logarithms';

/** Past any of these a number is known only as itself. They bound the memory and the time that a form takes. */
const MAX_DEPTH = 200;
const MAX_SUMMANDS = 32;
const MAX_LENGTH = 4000;

type Derivation = () => ClosedForm | undefined;

let unnamed = 0;
const names = new WeakMap<object, string>();

/** A name that stands for this function or constant alone. */
export function nameOf(thing: object): string {
  if (!names.has(thing)) names.set(thing, `#${unnamed++}`);
  return names.get(thing) as string;
}

function unit(re: bigint, im: bigint, bottom = 1n): Exact {
  return new Exact(new Rational(re, bottom), new Rational(im, bottom));
}

function isShort({ summands }: ClosedForm): boolean {
  return (
    summands.length <= MAX_SUMMANDS &&
    summands.every(({ coefficient, name }) => coefficient.length + name.length <= MAX_LENGTH)
  );
}

/** The number of this name, as far as its ball tells of its parts. */
export function namedForm(name: string, z: ComplexBall): ClosedForm {
  const part = (x: Ball, prefix: string, factor: Exact): ClosedForm =>
    x.isZero
      ? new ClosedForm([])
      : ClosedForm.atom({ name: `${['-', '', '+'][x.sign + 1]}${prefix}${name}`, isPositive: x.sign !== 0 })
          .times(factor)
          .times(Exact.integer(BigInt(x.sign || 1)));
  return part(z.re, 're', unit(1n, 0n)).add(part(z.im, 'im', unit(0n, 1n)));
}

export class Scalar {
  private known: ClosedForm | undefined;

  constructor(
    readonly ball: ComplexBall,
    private derive?: Derivation,
    private depth = 0,
  ) {
    if (ball.re.isExact && ball.im.isExact) [this.derive, this.depth] = [undefined, 0];
    else if (depth > MAX_DEPTH) this.derive = undefined;
  }

  /** The exact value of a double or an integer. */
  static of(x: number | bigint, bits: number): Scalar {
    return new Scalar(ComplexBall.exact(x, bits));
  }

  static rational(z: Exact, bits: number): Scalar {
    const part = ({ top, bottom }: Rational): Ball => Ball.exact(top, bits).div(Ball.exact(bottom, bits));
    return new Scalar(new ComplexBall(part(z.re), part(z.im)), () => ClosedForm.rational(z));
  }

  static pi(bits: number): Scalar {
    return Scalar.constant(pi, bits);
  }

  static named(name: string, ball: ComplexBall): Scalar {
    return new Scalar(ball, () => namedForm(name, ball));
  }

  static constant(constant: Constant, bits: number): Scalar {
    const ball = new ComplexBall(constant(bits));
    const of = (n: number): Scalar => Scalar.of(n, 64);
    return new Scalar(ball, () => {
      if (constant === pi) return ClosedForm.atom(PI);
      if (constant === e) return of(1).exp().form;
      if (constant === ln2 || constant === ln10) return of(constant === ln2 ? 2 : 10).ln().form;
      const root = (n: number): Scalar => of(n).ln().div(2).exp();
      if (constant === goldenRatio) return root(5).add(1).div(2).form;
      return constant === sqrt2 ? root(2).form : namedForm(nameOf(constant), ball);
    });
  }

  /** The ball, exact or with its exact value attached if that is rational, as special functions want of a parameter. */
  get sharp(): ComplexBall {
    const exact = this.form.toExact();
    return exact ? ComplexBall.fromExact(exact, this.ball.bits) : this.ball;
  }

  get form(): ClosedForm {
    if (this.known) return this.known;
    const [re, im] = [this.ball.re, this.ball.im].map((x) => exactValueOf(x, MAX_LENGTH));
    const form = re && im ? ClosedForm.rational(new Exact(re, im)) : this.derive?.();
    [this.derive, this.depth] = [undefined, 0];
    return (this.known = form && isShort(form) ? form : namedForm(`#${unnamed++}`, this.ball));
  }

  /** The value, if it is known to be an integer. */
  toInteger(): bigint | undefined {
    return this.form.toExact()?.toInteger();
  }

  /** The same number, with an exact zero for each part that can be shown to be zero. */
  settled(): Scalar {
    const { re, im } = this.ball;
    const isOpen = (x: Ball): boolean => x.sign === 0 && !x.isZero;
    if (!isOpen(re) && !isOpen(im)) return this;
    const { form } = this;
    const part = (x: Ball, sign: bigint): Ball =>
      isOpen(x) && form.add(form.conj().times(Exact.integer(sign))).isZero ? Ball.zero(x.bits) : x;
    return new Scalar(new ComplexBall(part(re, 1n), part(im, -1n)), () => form);
  }

  /** True only if the two are shown to be equal. */
  equals(other: Scalar): boolean {
    if (this === other) return true;
    const difference = this.ball.sub(other.ball);
    return difference.isZero || (difference.mayBeZero && this.form.name === other.form.name);
  }

  add(operand: Scalar | number): Scalar {
    const other = this.lift(operand);
    if (other.ball.isZero) return this;
    if (this.ball.isZero) return other;
    return this.with(other, this.ball.add(other.ball), () => this.form.add(other.form));
  }

  sub(other: Scalar): Scalar {
    return this.add(other.neg());
  }

  mul(operand: Scalar | number): Scalar {
    const other = this.lift(operand);
    return this.with(other, this.ball.mul(other.ball), () => this.form.mul(other.form));
  }

  /** By a number that is not zero. */
  div(operand: Scalar | number): Scalar {
    const other = this.lift(operand);
    return this.with(other, this.ball.div(other.ball), () => other.inverseForm()?.mul(this.form));
  }

  neg(): Scalar {
    return this.with(this, this.ball.neg(), () => this.form.times(unit(-1n, 0n)));
  }

  mulI(): Scalar {
    return this.with(this, this.ball.mulI(), () => this.form.times(unit(0n, 1n)));
  }

  conj(): Scalar {
    return this.ball.isReal ? this : this.with(this, this.ball.conj(), () => this.form.conj());
  }

  re(): Scalar {
    if (this.ball.isReal) return this;
    return this.with(this, this.ball.realPart(), () => this.form.add(this.form.conj()).times(unit(1n, 0n, 2n)));
  }

  exp(): Scalar {
    return this.with(this, exp(this.ball), () => expOfForm(this.form)).settled();
  }

  /** The principal logarithm of a number that is not zero. */
  ln(): Scalar {
    const z = this.settled().ball;
    const derive: Derivation = () =>
      lnOfForm(this.form) ??
      (z.isReal && z.re.sign !== 0
        ? lnOfForm(asOneFactor(this.form, z.re.sign))
        : namedForm(`ln${this.form.name}`, value));
    const value = ln(z);
    return this.with(this, value, derive).settled();
  }

  private inverseForm(): ClosedForm | undefined {
    const { form, ball } = this;
    if (ball.mayBeZero) return undefined;
    if (form.summands.length === 1) return inverseOfForm(form);
    if (ball.isReal) return inverseOfForm(asOneFactor(form, ball.re.sign));
    return inverseOfForm(asOneFactor(form.mul(form.conj()), 1))?.mul(form.conj());
  }

  private lift(operand: Scalar | number): Scalar {
    return typeof operand === 'number' ? Scalar.of(operand, this.ball.bits) : operand;
  }

  private with(other: Scalar, ball: ComplexBall, derive: Derivation): Scalar {
    return new Scalar(ball, derive, 1 + Math.max(this.depth, other.depth));
  }
}
