import type { Comparison } from '../model/overview.ts';
import { Problem } from '../model/problem.ts';
import type { Objective } from '../model/schedule.ts';
import { pluralize } from '../model/words.ts';
import { progressText } from '../reports/wording.ts';
import { fleetsText, objectivesView } from './comparison-view.ts';
import { download, element, show } from './dom.ts';
import { currentList, isTyped, listName, onNewList, selectRow, useText } from './list-input.ts';
import { Planner } from './planner.ts';
import { faultView, problemView } from './problem-view.ts';
import { forgetReading, form, markInvalid, setSetting, settingsTyped } from './settings-form.ts';

/** The text of docs/examples/kayaks.csv, put here by the build. */
declare const EXAMPLE: string;

const TYPING_PAUSE = 250;
const NOTHING = { source: '' };
const DOWNLOADS = { manifest: 'manifest.csv', html: 'report.html' };

const [result, status] = [element('result'), element('status')];
const say = (text: string): void => status.replaceChildren(text);
const [planner, downloader] = [0, 1].map(
  () => new Planner((progress) => progress.totalBytes && progress.totalBytes > 2 ** 22 && say(progressText(progress))),
);
let objective: Objective = 'fair';
/** For the list and the settings as they stand. */
let comparison: Comparison | undefined;
let timer: number | undefined;

function clear(): void {
  result.hidden = true;
  show('report', NOTHING);
  say('');
}

function fail(error: unknown): void {
  const problem = error instanceof Problem ? error : undefined;
  clear();
  markInvalid(problem?.code === 'invalid-settings' ? problem.facts.setting : undefined);
  show('problem', problem ? problemView(problem, isTyped()) : faultView(error));
}

async function refresh(): Promise<void> {
  const [list, settings] = [currentList(), settingsTyped()];
  result.ariaBusy = 'true';
  if (list) {
    say('Planning…');
    const article = await planner.ask('article', { list, settings: { ...settings, objective } });
    show('report', { source: article });
    if (!comparison) {
      comparison = await planner.ask('comparison', { list, settings });
      show('objectives', objectivesView(comparison, objective));
    }
    element('fleets').textContent = fleetsText(comparison, objective);
    const { riders = 0, trips = 0 } =
      comparison.plans.find((plan) => plan.objective === objective && plan.vehicles === comparison?.vehicles)
        ?.summary ?? {};
    say(`Planned ${pluralize(riders, 'rider')} in ${pluralize(trips, 'trip')}.`);
    result.hidden = false;
  } else clear();
  result.ariaBusy = 'false';
  markInvalid(undefined);
  show('problem', NOTHING);
}

function changed(pause = 0): void {
  comparison = undefined;
  result.ariaBusy = 'true';
  planner.stop();
  clearTimeout(timer);
  timer = setTimeout(() => refresh().catch(fail), pause);
}

function newList(): void {
  forgetReading();
  changed();
}

async function save(kind: keyof typeof DOWNLOADS): Promise<void> {
  const [list, name] = [currentList(), `${listName()}-${DOWNLOADS[kind]}`];
  if (!list) return;
  download(await downloader.ask(kind, { list, settings: { ...settingsTyped(), objective } }), name);
  say(`Saved ${name}.`);
}

onNewList(newList);
form.addEventListener('input', () => changed(TYPING_PAUSE));
form.addEventListener('submit', (event) => event.preventDefault());
element('print').addEventListener('click', () => print());
element('example').addEventListener('click', () => {
  useText(EXAMPLE);
  newList();
});
element('objectives').addEventListener('change', ({ target }) => {
  objective = (target as HTMLInputElement).value as Objective;
  refresh().catch(fail);
});
addEventListener('click', ({ target }) => {
  const { form: kind, row, setting, value = '' } = (target as Element).closest('button')?.dataset ?? {};
  if (kind === 'manifest' || kind === 'html') save(kind).catch(fail);
  if (row) selectRow(Number(row));
  if (!setting) return;
  setSetting(setting, value);
  // The button is about to go, and the keyboard must not lose its place.
  status.focus();
  changed();
});
// A browser may have restored what was typed before a reload.
changed();
