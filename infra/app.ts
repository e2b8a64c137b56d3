// What cdk.json runs.
import { App } from 'aws-cdk-lib';
import { OptionError } from './options-schema.ts';
import { addStacks } from './stacks.ts';

try {
  const app = new App({ autoSynth: false });
  addStacks(app);
  app.synth();
} catch (error) {
  if (!(error instanceof OptionError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}
