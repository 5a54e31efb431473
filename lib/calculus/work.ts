// What one integral, root or sum may spend and has assumed, together with all those inside it.
import { charge, withGuard, workDone } from '../integer/meter';
import { workLimit } from '../integer/refusal';

/** Some seconds. It grows with the precision, up to minutes. */
const UNITS = 8e6;
const UNITS_UP_TO_BITS = 256;
const MAX_UNITS = 3e8;
/** The guard waits for this many more, as a loop that checks the budget itself has a better reason to give. */
const GRACE_UNITS = 5e5;

/** A budget. All that is charged to the meter from its creation on counts against it, and loops call `check`. */
export class Work {
  /** What the result rests on, if it is not proved. */
  assumption: string | undefined;
  /** The reading of the meter at which the budget is used up. */
  private limit: number;
  private readonly paid = new Map<string, number>();

  constructor(resultBits: number, share = 1) {
    this.limit =
      workDone() + Math.floor(share * Math.min(MAX_UNITS, UNITS * Math.max(1, resultBits / UNITS_UP_TO_BITS)));
  }

  get left(): number {
    return this.limit - workDone();
  }

  /** Refuses if the budget is used up. */
  check(): void {
    this.spend(0);
  }

  /** Holds `compute` to the budget also where it is not handed down. */
  guarding<T>(compute: () => T): T {
    const ceiling = this.limit + GRACE_UNITS;
    return withGuard(() => {
      if (workDone() > ceiling) this.check();
    }, compute);
  }

  /** Pays ahead for work that the meter does not see. What cannot be afforded is refused, and ends the budget. */
  spend(units: number): void {
    if (units <= this.left) return charge(units);
    this.limit = -Infinity;
    throw workLimit('it did not settle within some seconds of arithmetic; split the range, or ask for fewer digits');
  }

  /** Pays for something that is cached, whether or not an earlier call left it there. A larger one costs the rest. */
  spendOnce(name: string, units: number): void {
    const paid = this.paid.get(name) ?? 0;
    if (units <= paid) return;
    this.spend(units - paid);
    this.paid.set(name, units);
  }

  assume(assumption: string | undefined): void {
    this.assumption ??= assumption;
  }
}
