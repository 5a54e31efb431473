"""Prints random expressions with their values from mpmath, one JSON object a line.

    python3 spec/calculator/record.py SEED COUNT > spec/calculator/random.jsonl

A case is kept only if two precisions, both far above the one asked for, agree and lie clear of rounding boundaries.
"""
import decimal
import json
import random
import sys

import mpmath as mp

decimal.getcontext().prec = 5000
MODES = ['UP', 'DOWN', 'CEILING', 'FLOOR', 'HALF_UP', 'HALF_DOWN', 'HALF_EVEN']
CONSTANTS = {'pi': mp.pi, 'e': mp.e, 'eulerGamma': mp.euler, 'ln2': mp.ln2, 'catalan': mp.catalan, 'apery': mp.apery}
SAME_NAME = 'sqrt exp expm1 ln log10 log1p sin cos tan cot sec csc asin acos atan sinh cosh tanh coth sech csch asinh acosh atanh re im conj arg'
ELEMENTARY = {name: getattr(mp, name) for name in SAME_NAME.split()} | {'abs': abs}
JUMPS = {'floor': mp.floor, 'ceil': mp.ceil, 'sign': mp.sign}
SPECIAL = {'gamma': mp.gamma, 'factorial': mp.factorial, 'digamma': mp.digamma, 'zeta': mp.zeta, 'expIntegralEi': mp.ei}
SPECIAL |= {'erf': mp.erf, 'erfc': mp.erfc, 'logGamma': mp.loggamma, 'sinIntegral': mp.si, 'cosIntegral': mp.ci}
SPECIAL |= {'airyAi': mp.airyai, 'lambertW': mp.lambertw, 'ellipticK': mp.ellipk, 'ellipticE': mp.ellipe}
SPECIAL_PAIRS = {'besselJ': mp.besselj, 'besselI': mp.besseli, 'beta': mp.beta, 'hypergeometric0F1': mp.hyp0f1}
REAL_PAIRS = {'min': min, 'max': max, 'hypot': mp.hypot, 'atan2': mp.atan2, 'mod': lambda x, y: x - y * jump(mp.floor, x / y)}
OPERATORS = {'+': lambda x, y: x + y, '-': lambda x, y: x - y, '*': lambda x, y: x * y, '/': lambda x, y: x / y}


def require(condition):
    if not condition:
        raise ValueError


def tame(z, most=1e60):
    """mpmath's rounding noise is no value: it would pick a side of a cut, or hide a pole."""
    require(abs(z) < most and all(x == 0 or abs(x) > 1e-150 for x in (mp.re(z), mp.im(z))))
    return mp.re(z) if mp.im(z) == 0 else z


def jump(f, z):
    require(all(x == 0 or abs(x - mp.nint(x)) > 1e-150 for x in (mp.re(z), mp.im(z))))
    return f(z)


def real(z):
    require(mp.im(z) == 0)
    return z


def leaf():
    kind = random.random()
    if kind < 0.2:
        name = random.choice(list(CONSTANTS))
        return name, lambda: +CONSTANTS[name]
    text = random.choice([str(random.randint(1, 12)), f'{random.uniform(0, 9):.{random.randint(1, 6)}f}'])
    if random.random() < 0.1:
        text += f'e{random.randint(-40, 20)}'
    return (text + 'i', lambda: mp.mpc(0, text)) if kind > 0.9 else (text, lambda: mp.mpf(text))


def expression(depth):
    """Returns the text, and a function that evaluates it at mpmath's current precision."""
    if depth == 0 or random.random() < 0.1:
        return leaf()
    (a, x), (b, y), kind = expression(depth - 1), expression(depth - 1), random.random()
    pick = lambda table: random.choice(list(table.items()))
    if kind < 0.38:
        name, f = pick(OPERATORS)
        return f'({a} {name} {b})', lambda: tame(f(x(), y()))
    if kind < 0.45:
        return f'({a})^({b})', lambda: tame(mp.power(x(), tame(y(), 100)))
    if kind < 0.5:
        return f'(-{a})', lambda: -x()
    if kind < 0.55:
        n = random.randint(5, 50)
        return f'((({a} + {b}/1e{n}) - {a})*1e{n})', lambda: tame((x() + y() / 10**n - x()) * 10**n)
    if kind < 0.61:
        name, f = pick(REAL_PAIRS)
        return f'{name}({a}, {b})', lambda: tame(f(real(x()), real(y())))
    if kind < 0.65:
        name, f = pick(JUMPS)
        return f'{name}({a})', lambda: tame(jump(f, x()))
    if kind < 0.67:
        name, f = pick(SPECIAL_PAIRS)
        return f'{name}({a}, {b})', lambda: tame(f(tame(x(), 40), tame(y(), 40)))
    name, f = pick(SPECIAL if kind < 0.75 else ELEMENTARY)
    return f'{name}({a})', lambda: tame(f(tame(x(), 40 if name in SPECIAL else 200)))


def rounded(x, unit, count, mode):
    if x == 0:
        return '0'
    value = decimal.Decimal(mp.nstr(x, mp.mp.dps - 20))
    place = decimal.Decimal(1).scaleb(-count if unit == 'decimals' else value.adjusted() + 1 - count)
    require(abs((2 * value / place).remainder_near(1)) > 1e-40)
    return str(value.quantize(place, 'ROUND_' + mode))


def case():
    text, value = expression(random.randint(1, 4))
    unit, count, mode = random.choice(['decimals', 'digits']), random.choice([1, 5, 20, 50, 100]), random.choice(MODES)
    answers = []
    for mp.mp.dps in (400, 520):
        z = value()
        answers.append([rounded(x, unit, count, mode) for x in (mp.re(z), mp.im(z))])
    require(answers[0] == answers[1])
    return {'text': text, 'unit': unit, 'count': count, 'mode': mode, 'want': answers[0]}


random.seed(int(sys.argv[1]))
left = int(sys.argv[2])
while left:
    try:
        print(json.dumps(case(), separators=(',', ':')))
        left -= 1
    except (ValueError, ZeroDivisionError):
        pass
