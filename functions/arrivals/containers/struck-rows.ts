import { spell } from '../times/spelling.ts';

/**
 * Whether striking through these columns strikes out the row: they are its first words, which mostly name the rider,
 * or half of its cells. One struck cell further on is more likely a correction.
 */
export function isStruckOut(cells: string[], struck: number[]): boolean {
  if (struck.length === 0) return false;
  const firstWords = cells.findIndex((cell) => cell && spell(cell).type === 'text');
  return struck.includes(firstWords) || 2 * struck.length >= cells.filter(Boolean).length;
}
