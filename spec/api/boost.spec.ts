import * as fixscale from '../../lib';

const { A, boost, complex, cos, div, exp, expm1, ln, mul, pow, setPrecisionScale, setRoundingMode, sin } = fixscale;

test('a formula that cancels comes out right, whatever the global setting', () => {
  setPrecisionScale(2);
  setRoundingMode('UNNECESSARY');
  const versine = boost((x) => div(A(1) - cos(x), mul(x, x)));
  expect([1e-30, -1e-300, 5e-324].map((x) => versine(x))).toEqual([0.5, 0.5, 0.5]);
  expect([fixscale.decimals, fixscale.roundingMode]).toEqual([2, 'UNNECESSARY']);
});

test('the formula gets the exact binary values', () => {
  expect(boost((x, y) => x - y)(0.3, 0.1)).toBe(0.3 - 0.1);
  expect(boost((x) => x - A('0.1'))(0.1)).toBe(Number('5.5511151231257827021181583404541015625e-18'));
});

test('two zeros from underflow are not agreement, but a true zero is found', () => {
  expect(boost((x) => pow(x, 300))(0.125)).toBe(2 ** -900);
  expect(boost((x) => mul(exp(x), exp(-x)))(2000)).toBe(1);
  expect(boost((x) => sin(x))(0)).toBe(0);
});

describe('the sizes of the values set the precision', () => {
  const { add, erf, erfc, factorial, getConstant, sqrt } = fixscale;
  const scaledErfc = (x: bigint) => mul(exp(mul(x, x)), erfc(x));

  test('a huge factor meets one that underflowed', () => {
    expect(boost(scaledErfc)(150)).toBe(0.003761180312247992);
    expect(boost((x) => A(1) - mul(sqrt(getConstant('pi')), x, scaledErfc(x)))(15)).toBe(0.002207569505870495);
  });

  test('a huge factor meets a difference that was lost, in a bare product', () => {
    expect(boost((x) => A(1) + ((A(1) - erf(x)) * exp(mul(x, x))) / A(1))(20)).toBe(1.0281743487410513);
  });

  test('a value that underflowed is multiplied up in small steps', () => {
    const poissonTail = boost((mean) => {
      let sum = 0n;
      for (let k = 1, term = exp(-mean); k <= 1001 && term !== 0n; term = div(mul(term, mean), k++)) sum += term;
      return A(1) - sum;
    });
    expect(poissonTail(1000)).toBe(0.491590632831494);
  });

  test('a loop that runs until a term is zero needs few runs, though its values grow with the precision', () => {
    const series = jest.fn((x: bigint) => {
      let sum = 0n;
      for (let k = 0, term = A(1); term !== 0n; k++, term = div(pow(x, k), factorial(A(k)))) sum += term;
      return sum;
    });
    expect(boost(series)(30)).toBe(10686474581524.463);
    expect(series).toHaveBeenCalledTimes(2);
  });

  test('a term that no precision shows is left out', () => {
    expect(boost((x) => add(1, exp(-x)))(1e9)).toBe(1);
  });

  test('a value that underflowed is raised to a small power', () => {
    const repeatedRoot = (x: bigint) => Array.from({ length: 16 }).reduce<bigint>((y) => sqrt(y), exp(-x));
    expect(boost((x) => add(1, pow(exp(-x), 2 ** -16)))(65536)).toBe(1.3678794411714423);
    expect(boost((x) => A(1) + repeatedRoot(x))(65536)).toBe(1.3678794411714423);
    expect(boost((x) => mul(sqrt(exp(-x)), exp(x / 2n)))(50000)).toBe(1);
  });

  test('one that no precision shows is refused only if its power matters', () => {
    expect(() => boost((x) => add(1, pow(exp(-x), 1e-9)))(1e9)).toThrow(/over 100,000 digits/);
    expect(boost((x) => add(1, pow(exp(-x), 1e-5)))(1e9)).toBe(1);
  });

  test('a zero beside a factor that is too large is refused', () => {
    expect(() => boost((x) => A(1) + mul(x << 400_000n, exp(-x)))(277_259)).toThrow(/over 100,000 digits/);
  });
});

test('an underflow that ends in a pole sets the precision of the next try', () => {
  expect(boost((x) => ln(exp(-x)))(30000)).toBe(-30000);
});

test('a division by zero from too few decimals means another try', () => {
  expect(boost((x) => div(exp(-x), 4n * exp(-x)))(1000)).toBe(0.25);
  expect(boost((x) => (exp(-x) * A(1)) / exp(-x))(1000)).toBe(1);
});

test('complex values go in and come out, tiny parts too', () => {
  const exprel = boost((z: fixscale.Complex<bigint>) => div(expm1(z), z));
  expect(exprel(complex(2 ** -100, 2 ** -400))).toEqual({ re: 1, im: 2 ** -401 });
});

test('it gives up at the cap, says why, and restores the state', () => {
  expect(() => boost((x) => ln(x))(-1)).toThrow(/^boost\(-1\): .*cap of 20,480 decimals.*ln\(.*not real/);
  expect(() => boost(() => A(fixscale.decimals))()).toThrow(/did not settle/);
  expect(fixscale.decimals).toBe(20);
});

test('mistakes are reported at once', () => {
  const failing = jest.fn(() => JSON.parse('{'));
  expect(() => boost(failing)(1)).toThrow(/JSON/);
  expect(failing).toHaveBeenCalledTimes(1);
  expect(() => boost((() => 1) as never)(1)).toThrow(/must return a bigint/);
  expect(() => boost((x) => x)(1n as never)).toThrow(/takes doubles/);
  expect(() => boost((x) => x)(Infinity)).toThrow(/finite/);
  expect(() => boost(3 as never)).toThrow(TypeError);
});
