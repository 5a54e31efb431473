// At a loose tolerance the error bounds are most of a tail's ball, so this is where one that is too small shows.
import fc from 'fast-check';
import { Ball } from '../../lib/ball/ball';
import { ComplexBall } from '../../lib/ball/complex';
import { Tolerance } from '../../lib/calculus/tolerance';
import { Work } from '../../lib/calculus/work';
import { tailsOf } from '../../lib/expansion/tails';
import { check } from '../support/random';
import { expansionOf, n, valueOf } from './trees';

const BITS = 200;
const tails = (tree) => tailsOf((x) => expansionOf(tree, x), []);
const at = (tree, x: Ball) => valueOf(tree, new ComplexBall(x.withBits(BITS)));
const looseBits = fc.integer({ min: 1, max: 40 });
const twelfths = (min: number, max: number) => fc.integer({ min, max }).map((k) => [k]);

function expectTight(value: ComplexBall, wanted: ComplexBall, tolerance: Tolerance) {
  expect(value.sub(wanted).mayBeZero).toBe(true);
  expect(value.radiusTop).toBeLessThanOrEqual(tolerance.log2Error + 4);
}

/** F = exp(c xᵇ) (x + s)⁻ᵃ (ln x)ᵐ, which tends to zero, with its derivative. */
const primitives = fc
  .record({
    c: fc.oneof(
      fc.constant(n(0)),
      twelfths(-6, -1),
      twelfths(1, 90).map((w) => ['mul', 'i', w]),
    ),
    b: fc.constantFrom(n(1), n(1), n(0.5), n(2)),
    s: twelfths(0, 30),
    a: twelfths(1, 30),
    m: fc.constantFrom(n(0), n(0), n(1), n(2), n(-1)),
  })
  .map(({ c, b, s, a, m }) => {
    const [phase, shifted, logarithm] = [
      ['mul', c, ['pow', 'x', b]],
      ['add', 'x', s],
      ['ln', 'x'],
    ];
    const F = ['mul', ['div', ['exp', phase], ['pow', shifted, a]], ['pow', logarithm, m]];
    const rate = ['sub', ['div', ['add', ['mul', b, phase], ['div', m, logarithm]], 'x'], ['div', a, shifted]];
    return { F, derivative: ['mul', F, rate], hasFastPhase: b[0] > 12 };
  });

const replaced = (tree, x) => (tree === 'x' ? x : Array.isArray(tree) ? tree.map((part) => replaced(part, x)) : tree);

test('the tail of a derivative holds the value of its primitive', () => {
  const property = fc.property(primitives, looseBits, ({ F, derivative }, bits) => {
    const tolerance = new Tolerance(bits);
    const tail = tails(derivative).integral({ end: Infinity, side: -1 }, 0, tolerance, new Work(bits));
    fc.pre(tail !== undefined);
    expectTight(tail.value, at(F, tail.edge(BITS)).neg(), tolerance);
  });
  check(property, 20);
});

test('the tail of a difference holds its first half', () => {
  const summable = primitives.filter(({ hasFastPhase }) => !hasFastPhase);
  const property = fc.property(summable, looseBits, ({ F }, bits) => {
    const tolerance = new Tolerance(bits);
    const tail = tails(['sub', F, replaced(F, ['add', 'x', n(1)])]).sum(2n, 1, tolerance, new Work(bits));
    fc.pre(tail !== undefined);
    expectTight(tail.value, at(F, Ball.exact(tail.start, BITS)), tolerance);
  });
  check(property, 20);
});

test('terms that each take an exponential integral are fewer, and leave more before the cut', () => {
  const bits = 150;
  const [logarithm, shifted] = [
    ['ln', 'x'],
    ['add', 'x', n(1)],
  ];
  const [plain, costly] = [1, -1].map((m) => {
    // One exact divisor, so that the expansion itself is sparse.
    const F = ['div', ['pow', logarithm, n(m)], shifted];
    const top = [
      'mul',
      ['pow', logarithm, n(m)],
      ['sub', ['div', ['mul', n(m), shifted], ['mul', 'x', logarithm]], n(1)],
    ];
    const derivative = ['div', top, ['mul', shifted, shifted]];
    const tolerance = new Tolerance(bits);
    const tail = tails(derivative).integral({ end: Infinity, side: -1 }, 0, tolerance, new Work(bits));
    expectTight(tail.value, at(F, tail.edge(BITS)).neg(), tolerance);
    return tail.edge(BITS).top;
  });
  expect(costly).toBeGreaterThan(plain);
});
