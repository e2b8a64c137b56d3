import { parse } from 'csv-parse/sync';
import { render } from '../../functions/index.ts';
import { collect } from '../../functions/model/bytes.ts';

export const manifestOf = async (input, settings) =>
  Buffer.from(await collect(render(input, settings, 'manifest'))).toString();

/** With `cast`, cells that are numbers become numbers. */
export const rowsOf = (manifest, cast = false) => parse(manifest, { columns: true, bom: true, cast });

const cell = (value) => `"${String(value ?? '').replaceAll('"', '""')}"`;

export function csvOf(rows) {
  const names = Object.keys(rows[0]);
  return [names, ...rows.map((row) => names.map((name) => row[name]))]
    .map((cells) => `${cells.map(cell).join()}\n`)
    .join('');
}
