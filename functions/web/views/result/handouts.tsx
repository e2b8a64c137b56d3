import type { JSX } from 'preact';
import { Problem } from '../../../model/problem.ts';
import type { Form } from '../../../planning/forms.ts';
import { download, fileName } from '../../download.ts';
import { useApp } from '../../hooks/use-app.ts';
import { planner } from '../../planner.ts';
import { Button } from '../controls.tsx';

const FILES = [
  { form: 'xlsx', ending: 'plan.xlsx', text: 'Excel workbook' },
  { form: 'messages', ending: 'messages.csv', text: 'Messages for riders' },
  { form: 'html', ending: 'report.html', text: 'Report', look: 'quiet' },
  { form: 'manifest', ending: 'manifest.csv', text: 'CSV', look: 'quiet' },
] as const;

export function Handouts(): JSX.Element {
  const { work, planInput, isPending, announce } = useApp();

  async function save(form: Form, ending: string): Promise<void> {
    if (!planInput) return;
    const name = fileName(work, `${work.settings.direction === 'drop-off' ? 'way-back-' : ''}${ending}`);
    announce(`Making ${name}…`);
    try {
      download(await planner.ask({ wanted: 'file', planInput, given: form }), name);
      announce(`Saved ${name}.`);
    } catch (error) {
      const isTooLarge = error instanceof Problem && error.code === 'too-large';
      announce(isTooLarge ? 'The plan is too large for that. Download it as CSV.' : `${name} could not be made.`);
    }
  }
  return (
    <section class="handouts" aria-labelledby="handouts-heading">
      <h2 id="handouts-heading">Hand it out</h2>
      <div class="buttons">
        {/* Until the new plan is there, the sheets on the page are those of the old one. */}
        <Button look="primary" isDisabled={isPending} onClick={() => print()}>
          Print driver sheets
        </Button>
        {FILES.map((file) => (
          <Button
            key={file.form}
            look={'look' in file ? file.look : undefined}
            onClick={() => save(file.form, file.ending)}
          >
            {file.text}
          </Button>
        ))}
      </div>
    </section>
  );
}
