import { ComplexBall } from '../ball/complex';
import { exactModulus } from '../elementary/exact';
import { modulus } from '../elementary/sqrt';
import { attempt } from '../fixed/checks';
import { precisionScale } from '../fixed/precision';
import type { Numeric, PartOf, Result } from '../fixed/values';
import { magnitude } from '../integer/bits';
import { Exact } from '../integer/exact';
import { apply } from './apply';
import { asComplex } from './complex';
import type { Definition } from './definition';
import { ATAN2 } from './elementary/angle';
import { HYPOT } from './elementary/length';

const DIRECTION: Definition = {
  name: 'sign',
  parameters: ['z'],
  summary: 'z / |z|',
  enclose: (z) => (z.isZero ? z : z.re.isZero ? ComplexBall.exact(z.im.sign, z.bits).mulI() : z.div(modulus(z))),
  exact([z]) {
    const length = exactModulus(z);
    return length && z.div(new Exact(length));
  },
  edge: Math.sign,
};

/**
 * The absolute value, or the modulus of a complex value. Always real.
 * @example
 * abs(complex(3, -4)); // => 5
 */
export function abs<X extends Numeric>(z: X): PartOf<X> {
  if (typeof z === 'bigint') return magnitude(z) as PartOf<X>;
  if (typeof z === 'number') return Math.abs(z) as PartOf<X>;
  return attempt('abs', [z], () => {
    const { re, im } = asComplex(z);
    return apply(HYPOT, [re, im]) as PartOf<X>;
  });
}

/**
 * The angle in (−π, π]. Always real.
 * @example
 * arg(complex(-1, 0)); // => 3.141592653589793
 */
export function arg<X extends Numeric>(z: X): PartOf<X> {
  return attempt('arg', [z], () => {
    const { re, im } = asComplex(z);
    return apply(ATAN2, [im, re]) as PartOf<X>;
  });
}

/**
 * −1, 0 or 1 in the kind of x, so scaled for a `bigint`; z / |z| for a complex value.
 * @example
 * sign(A(-0.5)) === A(-1); // => true
 */
export function sign<X extends Numeric>(x: X): Result<X> {
  if (typeof x === 'bigint') return (x > 0n ? precisionScale : x < 0n ? -precisionScale : 0n) as Result<X>;
  if (typeof x === 'number') return Math.sign(x) as Result<X>;
  return attempt('sign', [x], () => apply(DIRECTION, [asComplex(x)]) as Result<X>);
}
