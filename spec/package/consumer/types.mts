import {
  A,
  abs,
  add,
  besselJ,
  boost,
  complex,
  div,
  evaluate,
  hypergeometric1F1,
  ln,
  log,
  max,
  mul,
  parse,
  pow,
} from 'fixscale';
import { type Complex, re, round, RoundingMode, sqrt, toFixed, withPrecision } from 'fixscale';
import { Big, type BigDecimal } from 'fixscale/bigdecimal';

type Same<X, Y> = (<T>() => T extends X ? 1 : 2) extends <T>() => T extends Y ? 1 : 2 ? true : false;
const has =
  <Want,>() =>
  <Got,>(value: Got, ...proof: Same<Got, Want> extends true ? [] : [never]) => [value, proof];

const x = A(2);
has<bigint>()(x);
has<number>()(A(x));
has<Complex<number>>()(A(complex(x, x)));
has<bigint>()(ln(x));
has<number>()(ln(2));
has<bigint>()(pow(x, 0.5));
has<bigint>()(besselJ(0, x));
has<bigint>()(hypergeometric1F1(1, x, 3));
has<number>()(log(8, 2));
has<Complex<number>>()(sqrt(complex(-1)));
has<Complex<bigint>>()(sqrt(complex(x)));
has<Complex<bigint>>()(div(x, complex(1, 2)));
has<Complex<bigint>>()(mul(2, complex(1, 2), x));
has<number>()(add(1, 2, 3));
has<bigint>()(add(...[x, x].slice(1)));
has<bigint>()(max(1, x));
has<bigint>()(abs(complex(x, x)));
has<number>()(re(complex(1, 2)));
has<number>()(round(4.015, 2, RoundingMode.HALF_UP));
has<bigint>()(parse('1.5'));
has<bigint | Complex<bigint>>()(evaluate('1'));
has<string>()(withPrecision(5, () => toFixed(x)));
has<number[]>()([1, 2].map(ln));
has<bigint>()([x, x].reduce((a, b) => mul(a, b)));
has<number>()(boost((y) => div(A(1) - y, y))(2));
has<Complex<number>>()(boost((z: Complex<bigint>) => ln(z))(complex(1, 2)));
has<BigDecimal>()(Big('1.5').add(2));

// @ts-expect-error text must go through A
ln('2');
// @ts-expect-error no such mode
round(x, 2, 'NEAREST');
