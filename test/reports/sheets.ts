// Reads a workbook back as plain values, with no help from the code under test.
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { SaxesParser } from 'saxes';
import { collect } from '../../functions/model/bytes.ts';
import { render } from '../../functions/planning/forms.ts';
import { makePlan } from '../../functions/planning/plan.ts';
import { requestOf } from '../plans.ts';

export const workbookOf = async (content, settings = {}) =>
  collect(render(await makePlan(requestOf(content, settings), ['xlsx']), 'xlsx'));

/** Every element in order, with its text. It throws on XML that is not well formed. */
function elementsOf(bytes) {
  const [parser, elements] = [new SaxesParser(), []];
  parser.on('opentag', ({ name, attributes }) => elements.push({ tag: name, ...attributes, text: '' }));
  parser.on('text', (text) => elements.length > 0 && Object.assign(elements.at(-1), { text }));
  parser.write(strFromU8(bytes)).close();
  return elements;
}

/** By name, each sheet's rows. A cell is text, a number, or for a time `{ days, format }`. */
export function sheetsOf(bytes) {
  const parts = Object.fromEntries(Object.entries(unzipSync(bytes)).map(([path, xml]) => [path, elementsOf(xml)]));
  const tagged = (path, tag) => parts[path].filter((element) => element.tag === tag);
  const codes = new Map(tagged('xl/styles.xml', 'numFmt').map(({ numFmtId, formatCode }) => [numFmtId, formatCode]));
  const formats = tagged('xl/styles.xml', 'xf')
    .slice(1)
    .map(({ numFmtId }) => codes.get(numFmtId));
  const rowsOf = (path) => {
    const rows = [];
    let [column, format] = [0, undefined];
    for (const { tag, r, s, text } of parts[path]) {
      if (tag === 'f') throw new Error('A cell holds a formula.');
      if (tag === 'row') rows.push([]);
      if (tag === 'c') [column, format] = [r.charCodeAt(0) - 65, formats[s]];
      if (tag === 't') rows.at(-1)[column] = text;
      if (tag === 'v') rows.at(-1)[column] = format ? { days: Number(text), format } : Number(text);
    }
    return rows;
  };
  return Object.fromEntries(
    tagged('xl/workbook.xml', 'sheet').map(({ name }, at) => [name, rowsOf(`xl/worksheets/sheet${at + 1}.xml`)]),
  );
}

/** The rows under a header, as objects. */
export const recordsOf = ([header, ...rows]) =>
  rows.map((row) => Object.fromEntries(header.map((name, at) => [name, row[at]])));

/** The workbook with some hours added to one time cell of its first sheet. */
export function delayed(bytes, reference, hours) {
  const [parts, path] = [unzipSync(bytes), 'xl/worksheets/sheet1.xml'];
  const cell = new RegExp(`(?<=<c r="${reference}"[^>]*><v>)[^<]+`);
  return zipSync({
    ...parts,
    [path]: strToU8(strFromU8(parts[path]).replace(cell, (days) => String(Number(days) + hours / 24))),
  });
}
