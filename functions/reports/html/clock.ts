import { scaleLinear, scaleUtc } from 'd3-scale';
import type { Time } from '../../model/overview.ts';
import type { Plan } from '../../model/plan.ts';
import { formatTime } from '../../model/timeline.ts';
import { DAY, MINUTE } from '../../model/units.ts';
import { briefTime } from '../wording.ts';

const TICKS = 7;

/** A plan's stretch of time, and how the report writes times within it. */
export class Clock {
  readonly from: number;
  readonly to: number;
  /** The date, if all dated times have the same one. They then go without it. */
  readonly day: string | undefined;
  readonly #plan: Plan;
  /** The offset, if all times have the same one. */
  readonly offset: string | undefined;

  constructor(plan: Plan) {
    const { joining, leaving } = plan.queue();
    this.#plan = plan;
    this.from = joining.times[0] ?? 0;
    this.to = leaving.times.at(-1) ?? plan.stops[0].roundTrip;
    for (const trip of plan.timetable()) {
      this.from = Math.min(this.from, trip.setOut);
      this.to = Math.max(this.to, trip.return);
    }
    const [first, final] = [this.from, this.to].map((time) =>
      /^(.+)T[\d:.]+(.*)$/.exec(String(formatTime(time, plan.timeline))),
    );
    this.day = first?.[1] === final?.[1] ? first?.[1] : undefined;
    this.offset = first?.[2] === final?.[2] && this.to - this.from < 30 * DAY ? first?.[2] : undefined;
  }

  readonly brief = (time: Time): string => {
    const text = briefTime(time).replace(`${this.day} `, '');
    return this.offset && text.endsWith(this.offset) ? text.slice(0, -this.offset.length) : text;
  };

  text(time: number): string {
    return this.brief(formatTime(time, this.#plan.timeline));
  }

  /** From 0 at the first arrival to 1 at the finish. */
  part(time: number): number {
    return (time - this.from) / (this.to - this.from);
  }

  /** Round times for an axis, each with a short label. */
  ticks(): { time: number; label: string }[] {
    const { kind, zone } = this.#plan.timeline;
    if (kind === 'minutes') {
      const minutes = scaleLinear([this.from / MINUTE, this.to / MINUTE], [0, 1]).ticks(TICKS);
      return minutes.map((minute) => ({ time: minute * MINUTE, label: this.text(minute * MINUTE) }));
    }
    const offsetAt = (time: number): number => zone?.offsetAt(time) ?? 0;
    const walls = scaleUtc(
      [this.from, this.to].map((time) => time + offsetAt(time)),
      [0, 1],
    )
      .ticks(TICKS)
      .map(Number);
    return walls.map((wall) => {
      const time = wall - offsetAt(wall - offsetAt(wall));
      const text = briefTime(formatTime(wall, { kind }));
      return { time, label: kind === 'clock' ? text : text.split(' ')[wall % DAY === 0 ? 0 : 1] };
    });
  }
}
