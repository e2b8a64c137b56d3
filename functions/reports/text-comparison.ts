// A comparison, for a terminal.
import type { Alternative, Comparison } from '../model/overview.ts';
import { formatCount, pluralize, printable } from '../model/words.ts';
import { measureColumns } from './text-measures.ts';
import { paragraph, table } from './text-table.ts';
import { minutesText } from './wording.ts';

function fleetCell({ vehicles, change }: Alternative, asked: number): string {
  if (vehicles === asked) return formatCount(vehicles);
  return `${formatCount(vehicles)} (${change ? printable(change) : vehicles > asked ? '+1' : '-1'})`;
}

function tradeOffText({ tradeOff, vehicles }: Comparison): string[] {
  if (tradeOff.length < 2) return [];
  const rows = tradeOff.map(({ trips, longestWait }) => [formatCount(trips), minutesText(longestWait)]);
  const lead = `With ${pluralize(vehicles, 'vehicle')} and the objective finish, a limit on waiting costs trips:`;
  return [[lead, ...table([['Trips', 'Longest wait'], ...rows], [])].join('\n')];
}

export function comparisonText(comparison: Comparison): string {
  const { plans, vehicles } = comparison;
  const { headings, cellsOf } = measureColumns(plans.flatMap(({ summary }) => summary ?? []));
  const rows = [['Vehicles', 'Objective', ...headings]];
  for (const [at, plan] of plans.entries()) {
    const opens = plan.vehicles !== plans[at - 1]?.vehicles;
    if (opens && at > 0) rows.push([]);
    const cells = plan.summary ? cellsOf(plan.summary) : [plan.error?.code ?? ''];
    rows.push([opens ? fleetCell(plan, vehicles) : '', plan.objective, ...cells]);
  }
  const reasons = new Set(plans.flatMap(({ error }) => error?.detail ?? []));
  const parts = [
    table(rows, [0, 1, rows[0].length - 1]).join('\n'),
    ...tradeOffText(comparison),
    ...Array.from(reasons, paragraph),
  ];
  return `${parts.join('\n\n')}\n`;
}
