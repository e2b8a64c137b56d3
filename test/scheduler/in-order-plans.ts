// The truth about lines too long to try in every order, found by trying every way to cut them. Shares no code with the scheduler.

/** The measures of every plan for these groups, each of which rides whole, and in order of arrival. */
export function allPlans(groups, { capacity, roundTrip, vehicles, start = -Infinity }) {
  const line = groups.toSorted((a, b) => a.time - b.time);
  const found = new Map();

  function* loads(waiting, seats) {
    if (waiting.length === 0) return yield [[], []];
    const [first, ...others] = waiting;
    if (first.heads <= seats) {
      for (const [aboard, left] of loads(others, seats - first.heads)) yield [[first, ...aboard], left];
    }
    yield [[], waiting];
  }

  function drive(waiting, back, plan) {
    if (waiting.length === 0) return found.set(Object.values(plan).join(), plan);
    const [free, ...stillOut] = back.toSorted((a, b) => a - b);
    for (const [aboard, left] of loads(waiting, capacity)) {
      if (aboard.length === 0) continue;
      const leaves = Math.max(free, aboard.at(-1).time);
      drive(left, [...stillOut, leaves + roundTrip], {
        finish: Math.max(plan.finish, leaves + roundTrip),
        longestWait: Math.max(plan.longestWait, leaves - aboard[0].time),
        totalWait: aboard.reduce((sum, { time, heads }) => sum + heads * (leaves - time), plan.totalWait),
        trips: plan.trips + 1,
      });
    }
  }

  drive(line, Array(vehicles).fill(start), { finish: 0, longestWait: 0, totalWait: 0, trips: 0 });
  return [...found.values()];
}

export const oneByOne = (groups) => groups.flatMap(({ time, heads }) => Array(heads).fill({ time, heads: 1 }));

export const within = (plans, { maxWait = Infinity, finishBy = Infinity }) =>
  plans.filter((plan) => plan.longestWait <= maxWait && plan.finish <= finishBy);

export const PRIORITIES = {
  finish: ['finish', 'trips'],
  fair: ['finish', 'longestWait', 'trips'],
  'longest-wait': ['longestWait', 'finish', 'trips'],
  'total-wait': ['totalWait'],
};

/** The objective's measures for the best of these plans. */
export function bestValues(plans, objective) {
  let tied = plans;
  return PRIORITIES[objective].map((name) => {
    const least = Math.min(...tied.map((plan) => plan[name]));
    tied = tied.filter((plan) => plan[name] === least);
    return least;
  });
}
