// Writes dist/: the command, the library, the construct, their types, the page, and one folder for each Lambda.
import { execFileSync } from 'node:child_process';
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { type BuildOptions, build } from 'esbuild';
import { buildPage } from './build-page.ts';
import { licences } from './licences.ts';

const LAMBDAS = ['api', 'upload', 'batch'];

const common = {
  bundle: true,
  format: 'esm',
  // A dynamic import becomes a file of its own, so that only the inputs that need it pay to load it.
  splitting: true,
  // Less to parse at start-up, while a stack trace keeps its names.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  legalComments: 'none',
  metafile: true,
  logLevel: 'warning',
} satisfies BuildOptions;

const forNode = {
  ...common,
  platform: 'node',
  target: 'node20',
  chunkNames: 'chunks/[name]-[hash]',
  mainFields: ['module', 'main'],
} satisfies BuildOptions;

rmSync('dist', { recursive: true, force: true });
const results = await Promise.all([
  build({ ...forNode, entryPoints: ['functions/local/cli.ts'], outdir: 'dist' }),
  build({
    ...common,
    entryPoints: ['functions/index.ts'],
    target: 'es2023',
    outdir: 'dist',
    chunkNames: 'library/[name]-[hash]',
  }),
  build({
    ...forNode,
    entryPoints: { cdk: 'infra/index.ts' },
    outdir: 'dist',
    external: ['aws-cdk-lib', 'constructs'],
  }),
  ...LAMBDAS.map((name) =>
    build({
      ...forNode,
      target: 'node24',
      entryPoints: { index: `functions/handlers/${name}.ts` },
      outdir: `dist/lambda/${name}`,
      outExtension: { '.js': '.mjs' },
      // Bundled CommonJS in the AWS SDK still calls `require` for Node's own modules.
      banner: {
        js: "import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);",
      },
    }),
  ),
]);

const pageMetafiles = await buildPage(common);
cpSync('dist/web', 'dist/lambda/api/web', { recursive: true });
writeFileSync(
  'dist/THIRD-PARTY-LICENSES.txt',
  licences([...results.map(({ metafile }) => metafile), ...pageMetafiles]),
);
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '--project', 'scripts/tsconfig.types.json'], {
  stdio: 'inherit',
});
