import { Token } from 'aws-cdk-lib';
import { RetentionDays } from 'aws-cdk-lib/aws-logs';
import { Problem } from '../functions/model/problem.ts';
import { formatCount, joinList } from '../functions/model/words.ts';
import { zoneNamed } from '../functions/model/zone.ts';
import { parseSettings } from '../functions/planning/settings.ts';
import { isCron } from './cron.ts';
import type { Options } from './options.ts';

/** A fault in how the deployment was asked for, so its message is all that the user needs. */
export class OptionError extends Error {
  override readonly name = 'OptionError';
}

interface Rule {
  /** Completes "It must be ...". */
  accepts: string;
  holds(value: unknown): boolean;
  /** Reads a value given with `-c`, which is always text. What it cannot read is left for `holds` to refuse. */
  fromText?(text: string): unknown;
}

const whole = (least: number, most: number): Rule => ({
  accepts: `a whole number from ${formatCount(least)} to ${formatCount(most)}`,
  holds: (value) => typeof value === 'number' && Number.isInteger(value) && value >= least && value <= most,
  fromText: (text) => (/^\d+$/.test(text) ? Number(text) : text),
});

const text = (accepts: string, holds: (text: string) => boolean): Rule => ({
  accepts,
  holds: (value) => typeof value === 'string' && holds(value),
});

/** Text that may come from another resource, and then is not known until deployment. */
const reference = (accepts: string, pattern: RegExp): Rule =>
  text(accepts, (value) => Token.isUnresolved(value) || pattern.test(value));

function fromJson(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return json;
  }
}

const list = (accepts: string, pattern: RegExp): Rule => ({
  accepts: `a list of ${accepts}`,
  holds: (value) => Array.isArray(value) && value.every(reference(accepts, pattern).holds),
  fromText: (items) =>
    items.startsWith('[') ? fromJson(items) : items.split(',').flatMap((item) => item.trim() || []),
});

const DAYS = whole(1, 36_500);
const LOG_DAYS = Object.values(RetentionDays).filter(
  (days) => typeof days === 'number' && days < RetentionDays.INFINITE,
);

export const RULES: Record<keyof Options, Rule> = {
  stage: text('up to 20 lower-case letters, digits and inner hyphens, starting with a letter', (name) =>
    /^[a-z]([a-z\d-]{0,18}[a-z\d])?$/.test(name),
  ),
  defaults: {
    accepts: 'a JSON object of plan settings, such as {"capacity":12,"roundTrip":25}',
    holds: (value) => typeof value === 'object' && value !== null && !Array.isArray(value),
    fromText: fromJson,
  },
  batchCron: text(
    'six fields (minute hour day month weekday year) with ? as day or weekday, such as "0 4 * * ? *"',
    isCron,
  ),
  batchTimeZone: text('an IANA name such as Europe/Oslo', (name) => /^[A-Z]/.test(name) && Boolean(zoneNamed(name))),
  workerTimeoutSeconds: whole(60, 900),
  workerMemoryMb: whole(512, 10_240),
  workerConcurrency: whole(2, 1000),
  maxUploadMb: whole(1, 5120),
  apiRateLimit: whole(1, 10_000),
  apiBurstLimit: whole(1, 5000),
  corsOrigins: list(
    'origins with no path, such as https://tours.example.com, or *',
    /^(\*|https?:\/\/[a-z\d.-]+(:\d+)?)$/,
  ),
  jwtIssuer: reference('an https URL', /^https:\/\/\S+$/),
  jwtAudience: list('audiences or client ids', /^\S+$/),
  jwtScopes: list('scopes', /^\S+$/),
  alarmEmails: list('email addresses', /^[^\s@]+@[^\s@]+$/),
  eventBusName: reference("an event bus's name, not its ARN", /^[\w.-]{1,256}$/),
  logRetentionDays: {
    ...DAYS,
    accepts: `one of ${LOG_DAYS.join(', ')}`,
    holds: (days) => LOG_DAYS.some((offered) => offered === days),
  },
  jobExpiryDays: DAYS,
  incomingExpiryDays: DAYS,
  oldVersionDays: DAYS,
};

export const OPTION_NAMES = Object.keys(RULES) as (keyof Options)[];

const DEFAULTS = {
  stage: 'dev',
  defaults: {},
  // Daylight saving removes times between midnight and four, and Scheduler skips a time that does not exist.
  batchCron: '0 4 * * ? *',
  batchTimeZone: 'UTC',
  workerTimeoutSeconds: 900,
  workerMemoryMb: 3008,
  workerConcurrency: 5,
  maxUploadMb: 1024,
  apiRateLimit: 50,
  apiBurstLimit: 100,
  corsOrigins: [],
  alarmEmails: [],
  eventBusName: 'default',
  logRetentionDays: 90,
  oldVersionDays: 30,
} satisfies Options;

export type CheckedOptions = Options & Required<Pick<Options, keyof typeof DEFAULTS>>;

/** Lambda allows 4 KB for a function's whole environment. */
const MAX_DEFAULTS_BYTES = 3000;

function checkedDefaults(given: unknown): CheckedOptions['defaults'] {
  try {
    const settings = parseSettings(given);
    if (Buffer.byteLength(JSON.stringify(settings)) <= MAX_DEFAULTS_BYTES) return settings;
  } catch (error) {
    throw error instanceof Problem ? new OptionError(`In defaults: ${error.message}`) : error;
  }
  throw new OptionError(
    `defaults is over ${formatCount(MAX_DEFAULTS_BYTES)} bytes. Move some to the inbox's settings.json.`,
  );
}

function checkJwt(options: Options): void {
  const names = ['jwtIssuer', 'jwtAudience', 'jwtScopes'] as const;
  const missing = names.filter((name) => !options[name]?.length);
  if (missing.length > 0 && names.some((name) => options[name] !== undefined)) {
    throw new OptionError(
      `JWT needs all of ${joinList(names)}. Give ${joinList(missing)} too, or none of them for IAM.`,
    );
  }
}

/** Checks options from props or from context, and fills in the defaults. */
export function checkOptions(given: { readonly [Name in keyof Options]?: unknown }): CheckedOptions {
  const options: CheckedOptions = { ...DEFAULTS };
  for (const name of OPTION_NAMES) {
    const [value, { holds, accepts }] = [given[name], RULES[name]];
    if (value === undefined) continue;
    if (!holds(value)) throw new OptionError(`${name} cannot be ${JSON.stringify(value)}. It must be ${accepts}.`);
    Object.assign(options, { [name]: value });
  }
  checkJwt(options);
  return { ...options, defaults: checkedDefaults(options.defaults) };
}
