import fc from 'fast-check';

const letters = [...'abcdefghijklmnopqrstuvwxyz'];
const pairs = letters.flatMap((a) => letters.map((b) => a + b));
const REGIONAL = `ar-EG ar-MA de-AT de-CH en-150 en-IN en-ZA es-419 es-MX fr-CA fr-CH it-CH pt-CV pt-PT sr-Latn zh-Hant
  brx ccp ckb fil kea ff-Adlm`;

/** Every language with a two-letter code that this Node has, and the locales with conventions of their own. */
export const LOCALES = Intl.NumberFormat.supportedLocalesOf([...pairs, ...REGIONAL.split(/\s+/)]);

const from = (...values) => fc.constantFrom(...values);
const merged = (...parts) => fc.tuple(...parts).map((objects) => Object.assign({}, ...objects));
const currency = fc.oneof(from('USD', 'EUR', 'CVE', 'CHF'), from(...Intl.supportedValuesOf('currency')));
const unit = from(...Intl.supportedValuesOf('unit').filter((name) => name !== 'percent'));

export const styles = fc.oneof(
  from({}, { style: 'percent' }),
  fc.record({
    style: from('currency'),
    currency,
    currencyDisplay: from('symbol', 'narrowSymbol', 'code', 'name'),
    currencySign: from('standard', 'accounting'),
  }),
  fc.record({
    style: from('unit'),
    unit: fc.oneof(
      unit,
      fc.tuple(unit, unit).map((names) => names.join('-per-')),
    ),
    unitDisplay: from('short', 'narrow', 'long'),
  }),
);

export const digitOptions = merged(
  from(
    { maximumFractionDigits: 0 },
    { maximumFractionDigits: 20, minimumIntegerDigits: 5 },
    { minimumFractionDigits: 2 },
    { minimumSignificantDigits: 3, maximumSignificantDigits: 5 },
    { minimumFractionDigits: 2, maximumFractionDigits: 2, roundingIncrement: 25 },
    { maximumSignificantDigits: 3, maximumFractionDigits: 2, roundingPriority: 'morePrecision' },
    { maximumSignificantDigits: 3, maximumFractionDigits: 2, roundingPriority: 'lessPrecision' },
  ),
  fc.record({
    notation: from('standard', 'standard', 'scientific', 'engineering'),
    roundingMode: from(...'ceil floor expand trunc halfCeil halfFloor halfExpand halfTrunc halfEven'.split(' ')),
    signDisplay: from('auto', 'always', 'exceptZero', 'negative'),
    trailingZeroDisplay: from('auto', 'stripIfInteger'),
    useGrouping: from(true, false, 'min2'),
  }),
);

const digits = (length) => fc.string({ unit: from(...'0123456789059'), minLength: length, maxLength: length });

/** Decimal text that Intl itself can format, with ties and carries. */
export const amounts = fc
  .tuple(
    from('', '-'),
    fc.oneof(from('0', '1', '999', '999999'), digits(2), digits(7), digits(30)),
    fc.oneof(
      from('', '.5', '.125', '.9996', '.0004'),
      digits(5).map((text) => `.${text}`),
    ),
  )
  .map((parts) => parts.join(''))
  .filter((text) => !Object.is(Number(text), -0));
