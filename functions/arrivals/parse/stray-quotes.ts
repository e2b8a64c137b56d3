// Two stray quotes, such as ditto marks, make one well-formed cell of all that lies between them.
import { decode, type Row } from '../../model/row.ts';
import { isTime, spell } from '../times/spelling.ts';

const holdsTime = (cell = ''): boolean => isTime(spell(cell.trim()).type);

/** Whether a row's quoted cells hold other rows. A note of several lines may resemble them, and gives only `perhaps`. */
export function swallowsRows(row: Row, delimiter: string, timeColumn: number): 'surely' | 'perhaps' | undefined {
  let verdict: 'perhaps' | undefined;
  for (let column = 0; column < row.width; column++) {
    const text = decode(row.bytes, row.bounds[2 * column], row.bounds[2 * column + 1]);
    const lines = text.split(/[\r\n]+/).map((line) => line.split(delimiter));
    if (lines.length === 1) continue;
    // The first line would be the rest of this row, and the last the start of another.
    const opensBare = lines[0][0] === '' && lines[0].length === row.width - column;
    if (opensBare && lines[lines.length - 1].length === column + 1 && text.includes(delimiter)) return 'surely';
    const rows = lines.filter((cells) => cells.length > 1 && (holdsTime(cells[timeColumn]) || holdsTime(cells[1])));
    if (rows.some((cells) => cells !== lines[0] && cells.length === row.width && holdsTime(cells[timeColumn])))
      return 'surely';
    if (rows.length > 0) verdict = 'perhaps';
  }
  return verdict;
}
