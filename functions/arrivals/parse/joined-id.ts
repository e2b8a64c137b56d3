import type { ArrivalRow } from '../../model/arrivals.ts';
import { Row } from '../../model/row.ts';
import { type Format, textIn } from '../format.ts';

/** Later stages take a rider's id from one cell. Where it is spread over several, each row gets one more that joins them. */
export function withJoinedId(
  { id, names, kept }: Format,
  visit: (arrival: ArrivalRow) => void,
): (arrival: ArrivalRow) => void {
  if (!id?.parts) return visit;
  const row = new Row();
  const width = Math.max(names.length, ...kept.map(({ index }) => index + 1));
  return (arrival) => {
    row.copy(arrival.row, width, textIn(id, arrival.row));
    visit({ ...arrival, row, idColumn: row.width - 1, isIdJoined: true });
  };
}
