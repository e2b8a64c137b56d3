// What an organiser does on the page, by the names that they see.
import { readFileSync } from 'node:fs';

/** Only ever a limit on how long a state is waited for. It is generous, since a search is slow on a busy machine. */
export const PATIENCE = 120_000;

export function organiserAt(page) {
  page.setDefaultTimeout(PATIENCE);
  const button = (name) => page.getByRole('button', { name });
  const field = (name) => page.getByRole('textbox', { name });
  /** Until the plan and the comparison are those of what was last entered. */
  const settled = () => page.waitForFunction(() => !document.querySelector('[aria-busy=true]'));
  return {
    page,
    button,
    field,
    settled,
    click: (name) => button(name).click(),
    async fill(values) {
      for (const [name, value] of Object.entries(values)) await field(name).fill(String(value));
    },
    paste: (text) => page.locator('#list').fill(text),
    async choose(name, content) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(/^Choose a.* file/).click()]);
      await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
      await page.getByText(name).first().waitFor();
    },
    role: (column) => page.getByRole('combobox', { name: `Role of ${column}`, exact: true }),
    tab: (name) => page.getByRole('tab', { name }).click(),
    sees: (text) => page.getByText(text).first().waitFor(),
    /** Waits for one of the plan's main figures to have a value. */
    shows: (name, value) =>
      page.locator(`[aria-busy=false] .figures div:has(dt:text-is("${name}")) data[value="${value}"]`).waitFor(),
    async download(name) {
      const [download] = await Promise.all([page.waitForEvent('download'), button(name).click()]);
      const bytes = readFileSync(await download.path());
      return { name: download.suggestedFilename(), bytes, text: bytes.toString() };
    },
    /** Enters named vehicles in place of the one that the page starts with. */
    async enterFleet(seatsByName) {
      for (const [at, [name, seats]] of Object.entries(seatsByName).entries()) {
        await button(at > 0 ? 'Add a different vehicle' : 'Name and hours').click();
        await field(`Name for vehicle ${at + 1}`).fill(name);
        await field(`Seats for vehicle ${at + 1}`).fill(String(seats));
      }
    },
    async markLate(name, time) {
      await field('Whose plans have changed?').fill(name);
      await button(`New time for ${name}`).click();
      await field(`New time, or minutes late for ${name}`).fill(time);
    },
  };
}
