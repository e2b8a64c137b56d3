import { read } from '../../functions/planning/read.ts';
import { requestOf } from '../plans.ts';

/** What the reading stage alone makes of the content. */
export const reading = (content, settings = {}, more = {}) => read(requestOf(content, settings, more), true);

/** The problem details that the reading stage refuses the content with. */
export const readingError = (content, settings = {}, more = {}) =>
  reading(content, settings, more).then(
    () => Promise.reject(new Error('It was read.')),
    (error) => error.toJSON?.() ?? Promise.reject(error),
  );

/** Each party's text in a label column. */
export function labelsOf({ columns }, role) {
  const column = columns.labels[role];
  return column && Array.from(column.codes, (code) => column.values[code].text);
}

/** Each party's id and kept cells, as a second pass gives them. */
export async function cellsOf({ rows }) {
  const cells = [];
  const visits = rows(({ row, idColumn, keptColumns }) => {
    cells.push([idColumn, ...keptColumns].map((column) => row.text(column)));
  });
  for await (const _ of visits);
  return cells;
}
