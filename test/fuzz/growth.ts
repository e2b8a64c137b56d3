// Work is the processor time of this thread, which other load on the machine hardly changes. Only a ratio is judged.
const [GROWTH, SLACK, TRIES] = [16, 4, 3];
/** Less work than this, in microseconds, is mostly noise. */
const FLOOR = 40_000;

async function workOf(run, length) {
  const before = process.threadCpuUsage();
  await run(length);
  const { user, system } = process.threadCpuUsage(before);
  return user + system;
}

/** Whether, in every try, 16 times the input takes over 64 times the work. Linear work takes 16 times, and quadratic 256. */
export async function growsTooFast(run, length) {
  for (let tries = 0; tries < TRIES; tries++) {
    const large = await workOf(run, length);
    if (large < FLOOR) return false;
    let small = 0;
    for (let part = 0; part < GROWTH; part++) small += await workOf(run, length / GROWTH);
    if (large < SLACK * small) return false;
  }
  return true;
}
