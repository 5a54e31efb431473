import { checkGuard } from './meter';

/** The `code` of a `RangeError` that refuses a result, by which a program tells the reasons apart. */
export type RefusalCode =
  'pole' | 'divisionByZero' | 'domain' | 'inexact' | 'size' | 'work' | 'undecided' | 'unproved' | 'divergent';

/**
 * Why there is no result. The lower layers know the reason but not the call, so the public function catches this
 * and puts its name and arguments in front.
 */
export class Refusal extends RangeError {
  constructor(
    readonly code: RefusalCode,
    reason: string,
  ) {
    super(reason);
  }
}

export function isRefusal(error: unknown, ...codes: RefusalCode[]): error is Refusal {
  return error instanceof Refusal && codes.includes(error.code);
}

export function isPole(error: unknown): error is Refusal {
  return isRefusal(error, 'pole', 'divisionByZero');
}

/** For a try that may fail, as on a box that is too wide or holds a pole. A budget that is used up still refuses. */
export function unlessRefused<T>(compute: () => T): T | undefined {
  try {
    return compute();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    checkGuard();
    return undefined;
  }
}

export function pole(): Refusal {
  return new Refusal('pole', 'the function has a pole or singularity here; use an argument beside it');
}

export function divisionByZero(): Refusal {
  return new Refusal('divisionByZero', 'division by zero; if a tiny divisor was rounded to zero, raise the precision');
}

/** `limit` completes the sentence "past the work limit: …" and states the bound. */
export function workLimit(limit: string): Refusal {
  return new Refusal('work', `past the work limit: ${limit}`);
}
