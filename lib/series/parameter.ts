import { Ball } from '../ball/ball';
import { log2Above, log2Below } from '../ball/bounds';
import type { ComplexBall } from '../ball/complex';
import { twoTo } from '../integer/double';

/** Beyond 2^HUGE_BITS no index changes a parameter's logarithm. Below it, a product of a few fits in a double. */
const HUGE_BITS = 120;
/** Covers the rounding of a logarithm of moderate size. */
export const LOG_ERROR = 2 ** -38;

const log2Bound = (x: ComplexBall, side: number): number => (side > 0 ? log2Above(x) : log2Below(x));

/** A parameter a of a hypergeometric series, ready to bound |a + k| in doubles. Side 1 is above and −1 below. */
export class Parameter {
  private readonly re: number;
  private readonly im: number;
  private readonly isHuge: boolean;
  /** The error of the doubles. */
  private readonly rounding: number;
  private readonly error: number;

  constructor(readonly value: ComplexBall) {
    this.re = value.re.approximate();
    this.im = value.im.approximate();
    this.isHuge = value.top > HUGE_BITS;
    this.rounding = (Math.abs(this.re) + Math.abs(this.im)) * 2 ** -48 + 2 ** -HUGE_BITS;
    this.error = this.rounding + twoTo(value.radiusTop + 1);
  }

  /** Whether the series ends here, if this is an upper parameter. */
  get isNonPositiveInteger(): boolean {
    return this.re <= 0 && this.value.isInteger;
  }

  /** A bound on |a + k| / 2^log2Unit, or NaN where doubles cannot give a good one. */
  at(k: number, side: number): number {
    if (this.isHuge) return 1;
    const distance = this.im === 0 ? Math.abs(this.re + k) : Math.sqrt((this.re + k) ** 2 + this.im ** 2);
    return distance > 1024 * this.rounding ? Math.max(0, distance + side * this.error) : NaN;
  }

  /** A lower bound on |a + k|, which is infinite if no index matters. */
  distanceAt(k: number): number {
    return this.isHuge ? Infinity : this.at(k, -1) || 0;
  }

  log2Unit(side: number): number {
    return this.isHuge ? log2Bound(this.value, side) : 0;
  }

  /** A bound on log₂|a + k|. */
  log2At(k: number, side: number): number {
    const plain = this.at(k, side);
    return plain >= 0 ? this.log2Unit(side) + Math.log2(plain) + side * LOG_ERROR : log2Bound(this.value.add(k), side);
  }

  /** A lower bound on log₂(side · Re(a + k)): −∞ unless that part has this sign. */
  log2RealAt(k: number, side: number): number {
    const { re } = this.value;
    if (this.isHuge && re.top > HUGE_BITS) return re.sign === side ? log2Below(re) : -Infinity;
    const error = Math.abs(this.re) * 2 ** -48 + twoTo(re.radiusTop);
    return Math.log2(Math.max(0, side * (this.re + k) - error)) - LOG_ERROR;
  }

  /** A lower bound on log₂|a + k| for every integer k ≥ n. */
  log2LeastFrom(n: number): number {
    if (this.log2RealAt(n, 1) > -Infinity) return this.log2At(n, -1);
    const { re, im } = this.value;
    if (re.isInteger || re.radiusTop > -2) return log2Below(im);
    const nearest = re.toNearest();
    return log2Below(this.value.sub(Ball.exact(nearest, re.bits)));
  }

  /** Whether a + k may be zero for some integer k ≥ 0. */
  get mayVanish(): boolean {
    return this.value.re.sign <= 0 && this.log2LeastFrom(0) === -Infinity;
  }
}
