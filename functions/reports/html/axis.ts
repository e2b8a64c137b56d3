import { scaleLinear, scaleUtc } from 'd3-scale';
import { hasDays } from '../../model/timeline.ts';
import { DAY, MINUTE } from '../../model/units.ts';
import type { TimeWords } from '../time-words.ts';

const TICKS = 9;

export interface Tick {
  time: number;
  label: string;
  /** Whether it names a day. */
  isDay: boolean;
}

/** The stretch of time that a chart shows. */
export class Axis {
  readonly from: number;
  readonly to: number;
  readonly ticks: Tick[];

  constructor(from: number, to: number, words: TimeWords) {
    this.from = from;
    this.to = to;
    this.ticks = words.timeline.kind === 'minutes' ? this.#minuteTicks(words) : this.#clockTicks(words);
  }

  /** From 0 at the left edge to 1 at the right. Times outside lie on an edge. */
  part(time: number): number {
    return Math.max(0, Math.min(1, (time - this.from) / (this.to - this.from)));
  }

  #minuteTicks(words: TimeWords): Tick[] {
    const minutes = scaleLinear([this.from / MINUTE, this.to / MINUTE], [0, 1]).ticks(TICKS);
    return minutes.map((minute) => ({ time: minute * MINUTE, label: words.clock(minute * MINUTE), isDay: false }));
  }

  #clockTicks(words: TimeWords): Tick[] {
    const offsetAt = (time: number): number => words.wall(time) - time;
    const walls = scaleUtc([words.wall(this.from), words.wall(this.to)], [0, 1])
      .ticks(TICKS)
      .map(Number);
    const [isOverDays, isOverMonths] = [DAY, 300 * DAY].map((length) => this.to - this.from > length);
    return walls.map((wall) => {
      const time = wall - offsetAt(wall - offsetAt(wall));
      const isDay = wall % DAY === 0 && (hasDays(words.timeline) || (isOverDays && wall !== 0));
      if (!isDay) return { time, label: words.clock(time).replace(/^(\d+):00 (?=[AP]M)/, '$1 '), isDay };
      return { time, label: isOverMonths ? words.dayHeading(wall / DAY) : words.day(wall / DAY), isDay };
    });
  }
}
