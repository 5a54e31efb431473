// One thread can load the library twice: as ESM and as CommonJS, or in two versions. A scaled bigint does not show which
// copy made it, so all copies must have the same settings. They meet under a registered symbol of the global object.
// Other versions read these records too: fields may be added, but never changed.
import type { Decimal } from '../integer/decimal';
import type { RoundingMode } from '../integer/rounding';

/** The checks of strict mode. */
export interface Guards {
  typed(x: number): void;
  printed(x: bigint | number, decimal: Decimal, places: number): void;
}

/**
 * Is told log₂ of a value: of its true size if it was rounded to zero, and −∞ if it is zero. A call on zeros gives
 * `effectOf`: log₂ of the change in its result, had they been of a given size.
 */
export type Watcher = (log2Size: number, effectOf?: (log2Size: number) => number) => void;

export interface Settings {
  readonly decimals: number;
  readonly roundingMode: RoundingMode;
  readonly guards?: Guards;
  readonly needsProof?: boolean;
  readonly watcher?: Watcher;
}

type Listener = (settings: Settings) => void;

/** Each copy has a listener, and keeps the settings in variables of its own: live bindings, and quick to read. */
let shared: [settings: Settings, listeners: Listener[]];

/** Calls `listener` now and after every change. The first copy brings the settings to start from. */
export function follow(initial: Settings, listener: Listener): void {
  const key = Symbol.for('fixscale');
  // Unlike an assignment, this does not throw where the global object is frozen.
  Reflect.set(globalThis, key, (shared = Reflect.get(globalThis, key) ?? [initial, []]));
  shared[1].push(listener);
  listener(shared[0]);
}

export function currentSettings(): Settings {
  return shared[0];
}

export function publish(settings: Settings): void {
  shared[0] = settings;
  for (const listener of shared[1]) listener(settings);
}
