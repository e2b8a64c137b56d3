// Builds the page into dist/web/. Every asset gets a hash of its content in its name, so that browsers may keep it for
// good, and every file is also stored compressed, so that the Lambda only has to pick one.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { type BuildOptions, build, type Metafile } from 'esbuild';
import { REPORT_STYLE } from '../functions/reports/html/style.ts';

const SOURCE = 'functions/web';
const OUT = 'dist/web';

/** index.html names each asset as `assets/NAME`, without a hash. */
const ASSET_REFERENCE = /(?<=["']assets\/)[\w.-]+/g;

/** A script is named by what it compiles to, and any other asset by its own file. */
function sourceOf(asset: string): string {
  const names = ['.ts', '.tsx'].map((extension) => asset.replace(/\.js$/, extension));
  const source = names.map((name) => `${SOURCE}/${name}`).find((path) => existsSync(path));
  if (!source) throw new Error(`The page refers to assets/${asset}, which has no source in ${SOURCE}.`);
  return source;
}

function builtName({ outputs }: Metafile, asset: string): string {
  const source = sourceOf(asset);
  const [path] =
    Object.entries(outputs).find(([, { entryPoint, inputs }]) => (entryPoint ?? Object.keys(inputs)[0]) === source) ??
    [];
  if (!path) throw new Error(`The build made nothing from ${source}.`);
  return basename(path);
}

function compressAll(): void {
  for (const entry of readdirSync(OUT, { recursive: true, withFileTypes: true })) {
    if (!entry.isFile()) continue;
    const path = join(entry.parentPath, entry.name);
    const bytes = readFileSync(path);
    writeFileSync(`${path}.br`, brotliCompressSync(bytes));
    writeFileSync(`${path}.gz`, gzipSync(bytes, { level: 9 }));
  }
}

export async function buildPage(common: BuildOptions): Promise<Metafile[]> {
  async function bundle(assets: string[], constants: Record<string, string>): Promise<Metafile> {
    const { metafile } = await build({
      ...common,
      entryPoints: assets.map(sourceOf),
      entryNames: '[name]-[hash]',
      target: 'es2023',
      outdir: `${OUT}/assets`,
      minify: true,
      metafile: true,
      loader: { '.svg': 'copy', '.png': 'copy' },
      banner: { css: REPORT_STYLE },
      define: Object.fromEntries(Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)])),
    });
    return metafile;
  }

  const html = readFileSync(`${SOURCE}/index.html`, 'utf8');
  // The worker is built first, because the page's script holds its hashed name.
  const worker = await bundle(['worker.js'], {});
  const page = await bundle([...new Set(html.match(ASSET_REFERENCE))], {
    WORKER_FILE: builtName(worker, 'worker.js'),
    EXAMPLE: readFileSync('docs/examples/kayaks.csv', 'utf8'),
  });
  writeFileSync(
    `${OUT}/index.html`,
    html.replace(ASSET_REFERENCE, (asset) => builtName(page, asset)),
  );
  compressAll();
  return [worker, page];
}
