// A manifest comes in chunks that share one buffer. Whatever keeps a chunk for too long would lose riders.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { render } from '../functions/index.ts';
import { client } from './api/client.ts';
import { shuttleplan } from './local/command.ts';
import { scratchFolder } from './storage/scratch.ts';

// Each rider has the one seat to themselves as they arrive, so the answer needs no planning.
const lines = (lineOf) => Array.from({ length: 60_000 }, (_, minute) => `${lineOf(minute)}\n`).join('');
const LIST = `name,time\n${lines((minute) => `r${minute},${minute}`)}`;
const MANIFEST = `row,id,arrival,party,trip,vehicle,departure,wait\n${lines(
  (minute) => `${minute + 2},r${minute},${minute},1,${minute + 1},1,${minute},0`,
)}`;
const COMMAND = 'plan - --capacity 1 --round-trip 1 --format manifest';

const doors = {
  'the library': async () =>
    Buffer.concat(await Array.fromAsync(render(LIST, { capacity: 1, roundTrip: 1 }, 'manifest'))).toString(),
  'the API': async () => (await client().call('POST', '/v1/plans?capacity=1&roundTrip=1&format=manifest', LIST)).text,
  'a pipe': () => shuttleplan(COMMAND, { input: LIST, maxBuffer: Infinity }).stdout,
  'a file': () => {
    const cwd = scratchFolder();
    shuttleplan(`${COMMAND} --out plan.csv`, { input: LIST, cwd });
    return readFileSync(join(cwd, 'plan.csv'), 'utf8');
  },
};

test.each(Object.keys(doors))('a long manifest comes whole through %s', async (door) => {
  // A diff of two such texts would take minutes.
  expect((await doors[door]()) === MANIFEST).toBe(true);
});
