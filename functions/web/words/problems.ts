// Errors in the page's words, made from their codes and facts.
import { type BadRow, Problem, type ProblemFacts } from '../../model/problem.ts';
import { formatCount, pluralize, quoted } from '../../model/words.ts';
import { minutesText } from '../../reports/wording.ts';
import { withRolesReset } from '../work/settings.ts';
import type { Work } from '../work/work.ts';
import { isTypedSetting, settingLabel, vehicleField } from './labels.ts';
import { type Advice, answersOf } from './notices.ts';

const LISTED_ROWS = 3;

const QUESTIONS: Record<string, string | undefined> = {
  timeColumn: 'Which column has the times?',
  dateColumn: 'Which column has the dates?',
  idColumn: 'Which column has the names?',
  partyColumn: 'Which column says how many people?',
  stopColumn: 'Which column has the stops?',
  timeFormat: 'How are the dates and times written?',
  decimalMark: 'How are the numbers written?',
  timeZone: 'Which time zone are the times in?',
  sheet: 'Which sheet has the list?',
  encoding: 'Which alphabet is the list in?',
};

export const faultText = ({ value, reason }: BadRow): string => `${value ? quoted(value) : 'The cell'} ${reason}.`;

/** The id of the field that is wrong, if it is one. */
export function problemField({ code, facts: { setting = '' } }: Problem): string | undefined {
  return code === 'invalid-settings' && isTypedSetting(setting) ? setting : undefined;
}

function badRowsAdvice({ rows = [], count = rows.length }: ProblemFacts, { settings }: Work): Advice {
  if (rows.length > 0 && rows.every(({ column }) => column === settings.needsColumn && column !== undefined)) {
    const text = `Row ${rows[0].row} needs ${quoted(rows[0].value)}. Under each vehicle, tick what it can take.`;
    return { heading: 'Which vehicles meet the special needs?', text };
  }
  const points = rows.slice(0, LISTED_ROWS).map((fault) => `Row ${fault.row}: ${faultText(fault)}`);
  const marked = count > rows.length ? `The first ${rows.length} are` : count === 1 ? 'It is' : 'They are';
  return { heading: `${pluralize(count, 'row')} cannot be read`, text: `${marked} marked in the list.`, points };
}

function largePartyAdvice({ row, value }: ProblemFacts): Advice {
  const text = `Row ${row} has ${formatCount(Number(value))} people. No vehicle that can take them has so many seats.`;
  return { heading: 'A party is too large for one vehicle', text };
}

function shortfallAdvice({ setting, best, row, group, proven }: ProblemFacts, { settings, isHiring }: Work): Advice {
  const vehicles = isHiring ? 'Even with all the vehicles on offer' : 'With these vehicles';
  const causes: Record<string, string | undefined> = {
    maxWait: `${vehicles}, someone waits ${minutesText(Number(best))}.`,
    finishBy: `${vehicles}, the last trip is not back in time.`,
    start: `${vehicles}, the first trip must leave earlier for everyone to be on time.`,
    fleet: 'The vehicles’ hours are too short to carry everyone.',
    leeway: 'It is too late to get everyone there so far ahead.',
    now: 'It is too late to get everyone there on time. Take the change back, and mark those who cannot make it.',
  };
  const offHours = settings.direction === 'drop-off' ? 'cannot be on time' : 'comes when no vehicle works';
  const fate = setting === 'maxWait' || setting === 'finishBy' ? 'would be over a limit even alone' : offHours;
  const sentences = [
    group !== undefined && `This is about ${quoted(group)}.`,
    causes[setting ?? ''] ?? `${vehicles}, not everyone can be carried as you ask.`,
    row !== undefined && `The party in row ${row} ${fate}.`,
  ];
  return {
    heading: proven ? 'No plan meets your limits' : 'No plan was found that meets your limits',
    text: sentences.filter(Boolean).join(' '),
  };
}

function settingAdvice({ facts }: Problem, { settings, vehicles }: Work): Advice | undefined {
  const { setting = '', value, choices, remedies = [] } = facts;
  if (isTypedSetting(setting)) {
    const needed =
      setting === 'title'
        ? 'Keep it to 200 characters.'
        : `Write it like the times in the list${remedies.length > 0 ? ', with its date, since they span several days' : ''}.`;
    const text = `${quoted(String(settings[setting]))} will not do. ${needed}`;
    return { heading: `Check “${settingLabel(setting, settings)}”`, text, field: setting };
  }
  if (setting === 'fleet' && facts.row !== undefined) {
    const text = 'Trips were made with other vehicles than these. Put their names and numbers back as they were.';
    return { heading: 'The vehicles have changed during the day', text, field: vehicleField(0, 'name') };
  }
  if (setting === 'fleet') {
    const index = vehicles.findIndex(({ hours }) => hours);
    const hours = index < 0 ? '' : ' Write their hours like the times in the list, and in the order of the day.';
    const text = `Each needs a name of its own, of up to 100 characters.${hours}`;
    return {
      heading: 'Check the vehicles',
      text,
      field: vehicleField(Math.max(0, index), index < 0 ? 'name' : 'from'),
    };
  }
  if (setting === 'planBy' && value === 'day')
    return { heading: 'The list has no days', text: 'Its times are plain minutes. Untick “Plan each day by itself”.' };
  if (setting === 'where' && !choices)
    return { heading: 'Nobody is left to ride', text: 'Under the list, tick at least one answer that means a seat.' };
  // Only a setting that names a missing column or sheet comes with choices.
  if (!choices) return undefined;
  return {
    heading: `This list has no ${setting === 'sheet' ? 'sheet' : 'column'} ${quoted(String(value))}`,
    text: 'It was chosen for an earlier list.',
    answers: [{ label: 'Work out the columns afresh', edit: withRolesReset }, ...answersOf(remedies)],
  };
}

const TOO_LARGE: Record<string, string | undefined> = {
  roundTrip: 'The plan would take thousands of years. Check the round trip and the seats.',
  partyColumn: 'The head counts are too large. Check which column has the role “People”.',
  planBy: 'That makes too many plans. Check which column has the role “Own plan each”.',
};

function questionAdvice({ facts, message }: Problem): Advice {
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
  const here =
    facts.setting === 'timeZone' ? [{ label: `Use this device’s zone, ${timeZone}`, settings: { timeZone } }] : [];
  const answers = answersOf([...here, ...(facts.remedies ?? [])]);
  return { heading: QUESTIONS[facts.setting ?? ''] ?? 'One question first', text: facts.finding ?? message, answers };
}

function problemAdvice(problem: Problem, work: Work): Advice {
  const { code, facts, message } = problem;
  if (facts.rows) return badRowsAdvice(facts, work);
  if (facts.setting === 'splitParties') return largePartyAdvice(facts);
  if (code === 'infeasible') return shortfallAdvice(facts, work);
  if (code === 'ambiguous-input') return questionAdvice(problem);
  if (code === 'too-large')
    return {
      heading: 'This is too large to plan here',
      text: TOO_LARGE[facts.setting ?? ''] ?? facts.finding ?? message,
    };
  const heading = 'The list cannot be planned as it is';
  return (code === 'invalid-settings' && settingAdvice(problem, work)) || { heading, text: facts.finding ?? message };
}

export function errorAdvice(error: Error, work: Work): Advice {
  if (error instanceof Problem) return { answers: answersOf(error.facts.remedies), ...problemAdvice(error, work) };
  return {
    heading: 'Something went wrong',
    text: `${error.message} If the file has changed since you chose it, choose it again.`,
  };
}
