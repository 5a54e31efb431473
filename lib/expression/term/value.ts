// Numbers and lists. A list is an array of terms, whose shape is fixed when it is built, so that all that interprets a
// term deals with numbers alone.
import { Refusal } from '../../integer/refusal';
import { NotClosed } from './fault';
import { CLOSED, freeIn, type Parameter, type Term, union } from './term';

export type Value = Term | List | Bracketed;
export type List = readonly (Term | List)[];
export type Nested<T> = T | Nested<T>[];

/** [5] is the number 5, except where only a list can stand. */
export class Bracketed {
  constructor(readonly inner: Term | Bracketed) {}
}

/** With all the lists inside it: a matrix of 500 rows. */
const MAX_ENTRIES = 250_000;
const MAX_DEPTH = 16;

export function isList(value: Value): value is List {
  return Array.isArray(value);
}

export function isMatrix(value: Value): boolean {
  return isList(value) && value.some(isList);
}

/** Without the brackets that only group. */
export function unbracketed(value: Value): Term | List {
  return value instanceof Bracketed ? unbracketed(value.inner) : value;
}

export function mapTerms<T>(value: Value, map: (term: Term) => T): Nested<T> {
  const plain = unbracketed(value);
  return isList(plain) ? plain.map((entry) => mapTerms(entry, map)) : map(plain);
}

/** Like `mapTerms`, but keeps the brackets. */
export function replaceTerms(value: Value, replace: (term: Term) => Term): Value {
  if (!(value instanceof Bracketed)) return mapTerms(value, replace);
  return new Bracketed(replaceTerms(value.inner, replace) as Term | Bracketed);
}

export function termsIn(value: Value): Term[] {
  const terms: Term[] = [];
  mapTerms(value, (term) => terms.push(term));
  return terms;
}

/** On one line, as the language reads it. */
export function writtenOut(texts: Nested<string>): string {
  return Array.isArray(texts) ? `[${texts.map(writtenOut).join(', ')}]` : texts;
}

/** For an error: "a list of 3", "a 2 × 3 matrix". */
export function shapeOf(value: Value): string {
  if (!isList(value)) return 'a number';
  if (!value.some(isList)) return `a list of ${value.length}`;
  const [first] = value;
  const isRow = (row: Term | List): boolean =>
    isList(row) && !row.some(isList) && row.length === (first as List).length;
  return value.every(isRow)
    ? `a ${value.length} × ${(first as List).length} matrix`
    : `a nested list of ${value.length}`;
}

export function wrongShape(expected: string, value: Value, advice?: string): Refusal {
  return new Refusal('domain', `expected ${expected}, found ${shapeOf(value)}${advice ? `; ${advice}` : ''}`);
}

export function mismatch(a: Value, b: Value, advice: string): Refusal {
  return new Refusal('domain', `${shapeOf(a)} does not go with ${shapeOf(b)}; ${advice}`);
}

export function numberOf(value: Value): Term {
  const plain = unbracketed(value);
  if (isList(plain)) throw wrongShape('a number', plain, 'take an entry, as in v[1]');
  return plain;
}

/** A name without a value, or what is made of one, may yet become a list. */
function checkNotFree(term: Term): void {
  if (freeIn(term).length > 0) throw new NotClosed('the list', freeIn(term));
}

export function listOf(value: Value): List {
  if (value instanceof Bracketed) return [value.inner instanceof Bracketed ? listOf(value.inner) : value.inner];
  if (isList(value)) return value;
  checkNotFree(value);
  throw wrongShape('a list', value, 'write one as [1, 2, 3]');
}

export function vectorOf(value: Value): readonly Term[] {
  const list = value instanceof Bracketed ? [numberOf(value)] : listOf(value);
  if (isMatrix(list)) throw wrongShape('a flat list', list, 'take a row, as in m[1]');
  return list as readonly Term[];
}

export function matrixOf(value: Value): (readonly Term[])[] {
  const rows = listOf(value);
  if (rows.length === 0 || shapeOf(rows).endsWith('matrix')) return rows as Term[][];
  throw wrongShape('a matrix', rows, 'write rows of one length, as in [[1, 2], [3, 4]]');
}

export function checkLength(length: bigint | number): number {
  if (length <= MAX_ENTRIES) return Number(length);
  throw new Refusal('size', 'past the limit of 250,000 entries in a list; use sum or product, or take it in parts');
}

interface Measures {
  readonly size: number;
  readonly depth: number;
  readonly free: readonly Parameter[];
}

/** A list is looked at once, however often a table or a function refers to it. */
const measures = /* @__PURE__ */ new WeakMap<List, Measures>();

export function measured(value: Term | List): Measures {
  if (!isList(value)) return { size: 1, depth: 0, free: freeIn(value) };
  let known = measures.get(value);
  if (!known) {
    const parts = value.map(measured);
    const size = Math.max(
      1,
      parts.reduce((sum, part) => sum + part.size, 0),
    );
    const depth = 1 + parts.reduce((most, part) => Math.max(most, part.depth), 0);
    measures.set(value, (known = { size, depth, free: parts.map((part) => part.free).reduce(union, CLOSED) }));
  }
  return known;
}

export function freeInValue(value: Value): readonly Parameter[] {
  return measured(unbracketed(value)).free;
}

export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) throw new Refusal('size', 'past the limit of 16 levels of lists; flatten it');
}

/** A list of what `entry` gives for 0 to length − 1, refused as soon as it is past a limit. */
export function listFrom(length: bigint | number, entry: (index: number) => Value): List {
  let total = 0;
  return Array.from({ length: checkLength(length) }, (_, i) => {
    const value = unbracketed(entry(i));
    const { size, depth } = measured(value);
    checkLength((total += size));
    checkDepth(depth + 1);
    return value;
  });
}
