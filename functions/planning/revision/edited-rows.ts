// A row that an event's edit has changed is still the same party, whatever has become of its id or its other cells.
import type { ChangedRow } from '../../model/event.ts';
import { groupBy } from '../../model/group-by.ts';
import { foldCase } from '../../model/words.ts';
import type { Pairing, Sides } from './pairing.ts';
import { keyOf, type ListedRide, type ToldRide } from './parties.ts';

const placeOf = ({ file = '', row, leg }: ListedRide | ToldRide): string => JSON.stringify([file, row, foldCase(leg)]);

export function pairEdited(
  { listed, told }: Sides,
  changed: ChangedRow[] = [],
): Pick<Pairing, 'pairs'> & { rest: Sides } {
  const pairs: Pairing['pairs'] = new Map();
  if (changed.length === 0) return { pairs, rest: { listed, told } };
  const [changesAt, toldAt] = [groupBy(changed, ({ row }) => row), groupBy(told, placeOf)];
  for (const ride of listed) {
    const histories = changesAt.get(ride.row)?.map(({ ids }) => ids.map(keyOf));
    const ids = histories?.find((own) => own.at(-1) === keyOf(ride.id));
    const earlier = ids && toldAt.get(placeOf(ride))?.find(({ id }) => ids.includes(keyOf(id)));
    if (earlier) pairs.set(ride, earlier);
  }
  const taken = new Set(pairs.values());
  const rest = { listed: listed.filter((ride) => !pairs.has(ride)), told: told.filter((ride) => !taken.has(ride)) };
  return { pairs, rest };
}
