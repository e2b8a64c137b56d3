// The peer: the same plan in SQL, with typed columns and every core. Usage: SHAPE FILE [MANIFEST]
import { DuckDBInstance } from '@duckdb/node-api';
import { KINDS } from './kinds.ts';
import { RULES } from './queries.ts';

const [given, file, out] = process.argv.slice(2);
const { kind, columns, json, gzip, format, seats: capacity, tripMs, rule = 'plain' } = JSON.parse(given);
const { type, toMs, fromMs } = KINDS[kind];
const [ms, written] = [toMs, fromMs].map((template) => (value) => template.replace('$', value));

const types = `columns={${columns.map((name) => `${name}: '${{ arrival: type, party: 'INTEGER' }[name] ?? 'VARCHAR'}'`)}}`;
const spelling = format ? `timestampformat='${format}', ` : '';
const input = json
  ? `read_json('${file}', format='newline_delimited', ${types})`
  : `read_csv('${file}', auto_detect=false, header=true, delim=',', quote='"', compression='${gzip ? 'gzip' : 'none'}', ${spelling}${types})`;
const { summary, tables, seats, order, more = '' } = RULES[rule](capacity, tripMs);

const connection = await (await DuckDBInstance.create()).connect();
await connection.run(`CREATE VIEW arrivals AS SELECT *, ${ms('arrival')} AS t FROM ${input}`);
if (out) {
  await connection.run(tables);
  await connection.run(`
    COPY (
      SELECT r + ${json ? 1 : 2} AS row, id, ${written('t')} AS arrival, heads AS party, g + 1 AS trip, 1 AS vehicle,
        ${written('d')} AS departure, ((d - t) / 60000)::DECIMAL(18, 5) AS wait${more}
      FROM (${seats}) ORDER BY ${order}
    ) TO '${out}' (HEADER)`);
} else console.log(`[${(await connection.runAndReadAll(summary)).getRows()[0]}]`);
