import type { BadRow } from '../../model/problem.ts';
import { Row, utf8End } from '../../model/row.ts';
import { truncate } from '../../model/words.ts';
import type { Table } from '../containers/table.ts';
import { type FastPath, fastPath } from '../times/fast-path.ts';
import { spell } from '../times/spelling.ts';
import type { TimeReader } from '../times/time-reader.ts';
import {
  isFooterLabel,
  isLabelled,
  isProse,
  isRule,
  isUnknownTime,
  mayBeFooterLabel,
  startsLikeFooter,
} from './asides.ts';
import { CellCache } from './cell-cache.ts';
import { Findings, SHOWN_BAD_ROWS } from './findings.ts';
import { type LabelCell, labelCellOf, type ParsedRow } from './label-cells.ts';
import type { Layout, Place } from './layout.ts';
import { BLANK, countIn, partyIn } from './party.ts';
import { RowFilter } from './row-filter.ts';
import { isTime } from './sample.ts';
import { swallowsRows } from './stray-quotes.ts';
import { isDitto, TimeCells } from './time-cells.ts';

/** For times that are more than their own cells say. */
const NO_FAST_PATH: FastPath = { scan: () => Number.NaN };

const joined = (cells: string[]): string => cells.filter(Boolean).join(', ');

/** One pass over a table. Every row that is not blank ends as an arrival, a bad row or a note. */
export class RowReader {
  readonly findings = new Findings();
  /** Whether an id or a kept cell is not ASCII. */
  accented = false;
  /** Blank ones aside. */
  rows = 0;
  excluded = 0;
  readonly filter: RowFilter;
  readonly #labels: CellCache<LabelCell>[];
  readonly #layout: Layout;
  readonly #times: TimeReader;
  readonly #scanner: FastPath;
  readonly #onArrival: (arrival: ParsedRow) => void;
  readonly #arrival: ParsedRow;
  readonly #isJson: boolean;
  readonly #cells: TimeCells;
  readonly #delimiter: string | undefined;
  readonly #preambleEnd: number;
  /** A wider row may have had its cells shifted by a delimiter that was meant as text. */
  readonly #width: number;
  readonly #partyColumns: number[];
  /** The sum of the head counts so far. */
  #people = 0;
  readonly #shownColumns: number[];
  /** Sentences and bare sums since the last rider. They are a footer unless another rider follows. */
  #prose: BadRow[] = [];

  constructor(
    table: Table,
    layout: Layout,
    times: TimeReader,
    file: string | undefined,
    onArrival: (arrival: ParsedRow) => void,
  ) {
    const { time, date, id, party, kept, names, preamble } = layout;
    this.#layout = layout;
    this.#times = times;
    this.#scanner = layout.half || layout.fillDown ? NO_FAST_PATH : fastPath(times, time.index, date?.index ?? -1);
    this.#onArrival = onArrival;
    this.#arrival = {
      file,
      row: new Row(),
      time: 0,
      party: 1,
      labels: [],
      idColumn: id?.index ?? -1,
      keptColumns: kept.map(({ index }) => index),
    };
    this.filter = new RowFilter(layout.filter);
    this.#labels = layout.labels.map((label) => new CellCache(label.index, (text) => labelCellOf(label, text)));
    this.#isJson = table.keys !== undefined;
    this.#cells = new TimeCells(layout);
    this.#delimiter = table.report.delimiter;
    this.#preambleEnd = Math.max(0, ...preamble.keys());
    this.#width = this.#delimiter && names.length > time.index ? names.length : 2 ** 20;
    this.#partyColumns = party.map(({ index }) => index);
    this.#shownColumns = [...(id ? [id] : []), ...kept, ...layout.labels].map(({ index }) => index);
  }

  readonly visit = (row: Row): void => {
    if (row.number <= this.#preambleEnd) {
      this.#passPreamble(row);
      return;
    }
    let time = this.#scanner.scan(row);
    if (Number.isNaN(time) && !this.#isJson && row.broken === undefined && row.isBlank()) return;
    this.rows++;
    if (this.filter.isActive && row.broken === undefined && !this.filter.keeps(row)) {
      if (this.#layout.fillDown) this.#cells.take(row);
      if (this.#isJson || !(Number.isNaN(time) ? this.#isAside(row) : startsLikeFooter(row) && this.#isFooter(row))) {
        this.excluded++;
        this.filter.noteValues(row);
      }
      return;
    }
    if (Number.isNaN(time)) time = +this.#readTime(row);
    if (Number.isNaN(time)) return;
    if (startsLikeFooter(row) && this.#isFooter(row)) return;
    if (row.multiline && this.#swallowsRows(row)) return;
    if (row.width > this.#width && this.#isShifted(row)) return;
    const party = this.#partyColumns.length === 0 ? 1 : this.#readParty(row);
    if (!(party > 0)) return;
    if (this.#labels.length > 0 && !this.#readLabels(row)) return;
    if (row.accented && (row.malformed || !this.accented)) this.#checkAccents(row);
    if (this.#prose.length > 0) for (const bad of this.#prose.splice(0)) this.findings.bad(bad);

    const arrival = this.#arrival;
    arrival.row = row;
    arrival.time = time;
    arrival.party = party;
    this.#onArrival(arrival);
  };

  end(): void {
    for (const { row, value } of this.#prose.splice(0)) this.findings.note('aside', row, value);
  }

  #passPreamble(row: Row): void {
    const kind = this.#layout.preamble.get(row.number);
    if (kind === 'title') this.findings.note('title', row.number, joined(row.texts()));
    if (kind === 'stray') this.#bad(row, this.#layout.time, 'stands above the header, which belongs at the top');
    if (row.multiline) this.#swallowsRows(row);
  }

  /** The general path. NaN, with the row accounted for, if it has no time. */
  #readTime(row: Row): number {
    const { time, date, fillDown } = this.#layout;
    const isFilled = fillDown && isDitto(row.text(time.index));
    if (isFilled && !this.#isJson && this.#isAside(row)) return Number.NaN;
    this.#cells.take(row);
    if (isFilled && date && joined(row.texts()) === row.text(date.index)) {
      this.findings.note('title', row.number, row.text(date.index));
      return Number.NaN;
    }
    const read = this.#times.read(row.number, this.#cells.time, this.#cells.date);
    if (typeof read === 'number') return read;
    if (row.broken !== undefined) {
      this.findings.bad({
        file: this.#arrival.file,
        row: row.number,
        value: truncate(row.broken),
        reason: 'is not valid JSON',
      });
    } else if (this.#isJson || !this.#isAside(row)) this.#bad(row, read.inDate && date ? date : time, read.reason);
    return Number.NaN;
  }

  #isAside(row: Row): boolean {
    const cells = row.texts();
    if (!cells.some(Boolean)) return true;
    const { names, time } = this.#layout;
    const isHeader =
      time.name !== '' && cells.every((cell, column) => cell.toLowerCase() === (names[column] ?? '').toLowerCase());
    if (isHeader || (isLabelled(cells) && !isUnknownTime(row.text(time.index))) || isRule(cells)) {
      this.findings.note(isHeader ? 'header' : 'aside', row.number, isHeader ? undefined : joined(cells));
      return true;
    }
    const isSum = this.#people > 0 && joined(cells) === String(this.#people) && partyIn(row, this.#partyColumns) > 0;
    if (this.#prose.length === SHOWN_BAD_ROWS || !(isSum || isProse(cells))) return false;
    this.#prose.push({
      file: this.#arrival.file,
      row: row.number,
      value: truncate(joined(cells)),
      reason: 'has no time',
    });
    return true;
  }

  /** A sum of times, or the time of printing, reads like any other. */
  #isFooter(row: Row): boolean {
    if (this.#isJson) return false;
    const label = row.text(0);
    if (mayBeFooterLabel(label) && !isFooterLabel(label)) this.findings.note('sum', row.number);
    if (!isFooterLabel(label)) return false;
    this.findings.note('aside', row.number, joined(row.texts()));
    return true;
  }

  #isShifted(row: Row): boolean {
    const { bounds, width } = row;
    if (bounds[2 * width - 1] - bounds[2 * this.#width] < width - this.#width) return false;
    const { time } = this.#layout;
    const [extra, next] = [row.text(this.#width), row.text(time.index + 1)];
    const { type } = spell(next);
    const isTwin = isTime(type) && (type === 'number') === (this.#times.kind === 'minutes');
    if (isTwin && extra !== '' && (time.index + 1 === this.#width || /^\d+$/.test(extra))) {
      this.#bad(
        row,
        time,
        'is in a row with more cells than the header; name the extra column, or quote the cell that was split',
      );
      return true;
    }
    if (!this.findings.has('wide') && row.texts().slice(this.#width).some(Boolean))
      this.findings.note('wide', row.number);
    return false;
  }

  #readParty(row: Row): number {
    const party = partyIn(row, this.#partyColumns);
    if (party > 0) {
      this.#people += party;
      return party;
    }
    if (party === BLANK) {
      // In JSON, to leave the field out is the way to say one.
      if (!this.#isJson) this.findings.note('blank', row.number);
      return 1;
    }
    if (party === 0) this.findings.note('nobody', row.number);
    else {
      const column = this.#layout.party.find(({ index }) => Number.isNaN(countIn(row, index)));
      this.#bad(row, column, 'is not a whole number of people');
    }
    return 0;
  }

  #readLabels(row: Row): boolean {
    for (let at = 0; at < this.#labels.length; at++) {
      const cell = this.#labels[at].get(row);
      if (cell.fault !== undefined) {
        this.#bad(row, cell.column, cell.fault);
        return false;
      }
      this.#arrival.labels[at] = cell;
    }
    return true;
  }

  #checkAccents({ bytes, bounds, width, number }: Row): void {
    for (let shown = 0; shown < this.#shownColumns.length; shown++) {
      const column = this.#shownColumns[shown];
      if (column >= width) continue;
      const end = bounds[2 * column + 1];
      let at = bounds[2 * column];
      while (at < end && bytes[at] < 0x80) at++;
      this.accented ||= at < end;
      if (utf8End(bytes, at, end) < end && !this.findings.has('stray')) this.findings.note('stray', number);
    }
  }

  #swallowsRows(row: Row): boolean {
    const verdict = this.#delimiter && swallowsRows(row, this.#delimiter, this.#layout.time.index);
    if (verdict === 'perhaps' && !this.findings.has('swallowed')) this.findings.note('swallowed', row.number);
    if (verdict !== 'surely') return false;
    const value = truncate(row.texts().find((cell) => cell.includes(this.#delimiter ?? '')) ?? '');
    const reason = 'is the rows between two stray quotes (") or ditto marks, run together';
    this.findings.bad({ file: this.#arrival.file, row: row.number, value, reason });
    return true;
  }

  #bad(row: Row, column: Place | undefined, reason: string): void {
    const value = truncate(row.text(column?.index ?? -1));
    this.findings.bad({ file: this.#arrival.file, row: row.number, column: column?.label, value, reason });
  }
}
