import { viewOf } from '../../model/bytes.ts';
import type { Records } from './records.ts';

/** A string with the colon that makes it a key, if it has one; or else a number, true, false or null. */
const TOKENS = /"[^"\\]*(?:\\.[^"\\]*)*"(\s*:)?|[\w.+-]+/g;

const encoder = new TextEncoder();

/** Text that must stand in a record exactly, such as `,"arrival":`. It is compared four bytes at a time. */
export class Literal {
  readonly length: number;
  readonly #words: Int32Array;
  /** The bytes that are left over, and the bits of a word that they take. */
  readonly #tail: number;
  readonly #tailMask: number;

  constructor(text: string) {
    const view = viewOf(encoder.encode(`${text}\0\0\0\0`));
    this.length = view.byteLength - 4;
    this.#words = Int32Array.from({ length: this.length >> 2 }, (_, index) => view.getInt32(4 * index, true));
    this.#tail = view.getInt32(4 * this.#words.length, true);
    this.#tailMask = (1 << (8 * (this.length % 4))) - 1;
  }

  isAt(view: DataView, start: number): boolean {
    const words = this.#words;
    let at = start;
    for (let index = 0; index < words.length; index++, at += 4)
      if (view.getInt32(at, true) !== words[index]) return false;
    return (view.getInt32(at, true) & this.#tailMask) === this.#tail;
  }
}

/** What records have in common when they differ only in their values. */
export interface RecordLayout {
  /** The text before each value, and after the last. */
  literals: Literal[];
  /** The column of each value. */
  columns: number[];
  /** The columns up to the last of those that have no value. */
  emptyColumns: number[];
  width: number;
  /** What the names of nested fields add to a row's length. */
  namesLength: number;
}

/** Valid JSON with its values numbered from 0, as in `{"id":0,"arrival":1}`, and the text around the values. */
export function outlineOf(record: string): { numbered: string; parts: string[] } {
  let count = 0;
  // Valid JSON has no zero character of its own.
  const parts = record.replace(TOKENS, (token, colon) => (colon ? token : '\0')).split('\0');
  return { numbered: parts.reduce((text, part) => `${text}${count++}${part}`), parts };
}

/**
 * Finds each value's column by having the general reader lay out the numbered record. Undefined unless every value
 * is a cell to itself, which it is not in a list, or under a key that is given twice.
 */
export function layoutOf(
  { numbered, parts }: ReturnType<typeof outlineOf>,
  records: Records,
): RecordLayout | undefined {
  const cells = records.rowOf(0, JSON.parse(numbered)).texts();
  const columns = parts.slice(1).map((_, value) => cells.indexOf(String(value)));
  const emptyColumns = [...cells.keys()].filter((column) => cells[column] === '');
  if (columns.includes(-1) || columns.length + emptyColumns.length !== cells.length) return undefined;
  const literals = parts.map((part) => new Literal(part));
  return { literals, columns, emptyColumns, width: cells.length, namesLength: records.length };
}
