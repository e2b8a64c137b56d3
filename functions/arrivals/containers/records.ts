import { isRecord } from '../../model/is-record.ts';
import { MAX_KEYS, MAX_NESTING, MAX_ROW_BYTES } from '../../model/limits.ts';
import { Row } from '../../model/row.ts';
import type { DecimalMark } from '../../model/settings.ts';
import { numberText } from '../times/numbers.ts';
import { rowTooDeep, rowTooLong, rowTooWide } from './size-errors.ts';

/** Like `JSON.parse`, but an integer too long for a double, such as an id, keeps its digits as text. */
export function parseJson(text: string): unknown {
  const value: unknown = JSON.parse(text);
  if (!/[:,[]\s*\d{16}/.test(text)) return value;
  const tokens = /"[^"\\]*(?:\\.[^"\\]*)*"|[\d.eE+-]+/g;
  return JSON.parse(text.replace(tokens, (token) => (/^\d{16,}$/.test(token) ? `"${token}"` : token)));
}

export function parsedOrUndefined(text: string): unknown {
  try {
    return parseJson(text);
  } catch {
    return undefined;
  }
}

/** Lays JSON values out as rows. An object's fields become columns, named like `trip.arrival` where nested. */
export class Records {
  /** Undefined where the values are arrays: those are rows already, and may begin with a header. */
  readonly keys: string[] | undefined;
  readonly mark: DecimalMark | undefined;
  /** What the latest row counts towards the limit on a row's length. */
  length = 0;
  /** By key as written, and in lower case: `Party` in one record is `party` in another. */
  readonly #columns = new Map<string, number>();
  readonly #row = new Row();
  #cells: string[] = [];
  #number = 0;

  constructor(areArrays: boolean, mark: DecimalMark | undefined) {
    this.keys = areArrays ? undefined : [];
    this.mark = mark;
  }

  rowOf(number: number, value: unknown): Row {
    this.#number = number;
    this.length = 0;
    this.#cells = [];
    if (!this.keys) this.#cells = (Array.isArray(value) ? value : [value]).map((cell) => this.#text(cell, 1));
    else if (isRecord(value)) this.#spread(this.keys, value, '', 1);
    else this.#cells[this.#column(this.keys, 'arrival')] = value === null ? 'null' : this.#text(value, 0);
    if (this.length > MAX_ROW_BYTES) throw rowTooLong(number);
    if (this.#cells.length > MAX_KEYS) throw rowTooWide(number, MAX_KEYS);
    return this.#row.fill(number, this.#cells);
  }

  brokenRow(number: number, text: string): Row {
    this.#row.fault = 'is not valid JSON';
    return this.#row.fill(number, [text], 'unreadable');
  }

  #spread(keys: string[], record: Record<string, unknown>, prefix: string, depth: number): void {
    if (depth > MAX_NESTING) throw rowTooDeep(this.#number);
    for (const key in record) {
      const value = record[key];
      // A long name is spelled out again for each field under it.
      this.length += prefix.length;
      if (this.length > MAX_ROW_BYTES) throw rowTooLong(this.#number);
      if (isRecord(value)) this.#spread(keys, value, `${prefix}${key}.`, depth + 1);
      else this.#cells[this.#column(keys, prefix + key)] ||= this.#text(value, depth);
    }
  }

  #column(keys: string[], key: string): number {
    const known = this.#columns.get(key);
    if (known !== undefined) return known;
    if (this.#columns.size >= 2 * MAX_KEYS) throw rowTooWide(this.#number, MAX_KEYS);
    const plain = key.trim().toLowerCase();
    const column = this.#columns.get(plain) ?? keys.push(key.trim()) - 1;
    this.#columns.set(key, column).set(plain, column);
    return column;
  }

  #text(value: unknown, depth: number): string {
    if (typeof value === 'number') return numberText(value, this.mark);
    if (typeof value === 'string') this.length += value.length;
    if (typeof value !== 'object' || value === null) return String(value ?? '');
    if (depth >= MAX_NESTING) throw rowTooDeep(this.#number);
    return `[${Object.values(value)
      .map((item) => this.#text(item, depth + 1))
      .join(', ')}]`;
  }
}
