// Node and TypeScript each get one copy of the library and of the construct, in CommonJS, and `import` gets a wrapper
// around it. So a class such as Problem is the same class, and the same type, however a program loads it.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { type BuildOptions, build, type Metafile } from 'esbuild';

/** Writes NAME.cjs, and NAME.mjs with its types, from `source`. */
export async function buildEntry(name: string, source: string, options: BuildOptions): Promise<Metafile> {
  const whole = { ...options, entryPoints: [source], splitting: false, metafile: true as const };
  const { metafile } = await build({
    ...whole,
    format: 'cjs',
    outfile: `dist/${name}.cjs`,
    // The construct gives this to `createRequire`, which takes a path as well as a URL.
    define: { 'import.meta.url': '__filename' },
  });
  // Only a build as an ES module reports the names that are exported.
  const { outputs } = (await build({ ...whole, format: 'esm', write: false })).metafile;
  const names = Object.values(outputs).flatMap(({ exports }) => exports);
  writeFileSync(`dist/${name}.mjs`, `import all from './${name}.cjs';\nexport const { ${names.join(', ')} } = all;\n`);
  writeFileSync(`dist/${name}.d.mts`, `export * from './types/${source.replace(/\.ts$/, '.js')}';\n`);
  return metafile;
}

export function buildTypes(): void {
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '--project', 'scripts/tsconfig.types.json'], {
    stdio: 'inherit',
  });
  writeFileSync('dist/types/package.json', '{ "type": "commonjs" }\n');
}
