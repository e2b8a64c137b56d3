import * as fc from 'fast-check';
import { test } from 'vitest';
import { holds } from '../property.ts';
import { playDay } from './day-player.ts';
import { SHAPES } from './day-shapes.ts';
import { diceOf } from './events.ts';

test.each(Object.entries(SHAPES))('a day of changes to %s keeps its past, can be driven, and is all told', (_, shape) =>
  holds(2, [fc.noShrink(fc.integer({ min: 1, max: 1e9 }))], (seed) => {
    const dice = diceOf(seed);
    return playDay(JSON.parse(JSON.stringify(shape.make(dice))), shape, dice);
  }),
);
