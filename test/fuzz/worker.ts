// Runs the cases off the test's thread, so that one that never ends can be named and stopped.
import { parentPort, workerData } from 'node:worker_threads';
import { Problem } from '../../functions/model/problem.ts';
import { casesFor, PLACES } from './cases.ts';
import { growsTooFast } from './growth.ts';

const faults = [];
for (const { place, unit } of casesFor(workerData.seed, workerData.count)) {
  const name = `${JSON.stringify(unit)} in ${place}`;
  parentPort?.postMessage({ running: name });
  const run = (length) =>
    PLACES[place](unit.repeat(Math.ceil(length / unit.length))).catch((error) => {
      if (!(error instanceof Problem)) faults.push(`${name} throws ${error}`);
    });
  if (await growsTooFast(run, workerData.length)) faults.push(`${name} takes more than linear work`);
}
parentPort?.postMessage({ faults: [...new Set(faults)] });
