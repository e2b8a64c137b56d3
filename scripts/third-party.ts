// What the bundles hold of other packages. Those are development dependencies, so an install shows none of them.
import { readdirSync, readFileSync } from 'node:fs';
import type { Metafile } from 'esbuild';

interface Package {
  folder: string;
  name: string;
  version: string;
  license?: string;
}

function packageIn(folder: string): Package {
  const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  return { folder, name, version, license };
}

const purlOf = ({ name, version }: Package): string => `pkg:npm/${name.replace('@', '%40')}@${version}`;

/** Each version of each package that has code in a bundle, once. */
export function bundledPackages(metafiles: Metafile[]): Package[] {
  const folders = metafiles
    .flatMap(({ outputs }) => Object.values(outputs))
    .flatMap(({ inputs }) => Object.entries(inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .flatMap(([path]) => /^(?!\(disabled\)).*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
  const packages = [...new Set(folders)].sort().map(packageIn);
  return [...new Map(packages.map((found) => [purlOf(found), found])).values()];
}

export function licences(packages: Package[]): string {
  const sections = packages.map(({ folder, name, version, license }) => {
    const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
    return [
      `${name} ${version} (${license})`,
      ...files.map((file) => readFileSync(`${folder}/${file}`, 'utf8').trim()),
    ].join('\n\n');
  });
  return `${sections.join(`\n\n${'-'.repeat(80)}\n\n`)}\n`;
}

function componentOf(found: Package, type: 'application' | 'library'): object {
  const { name, version, license } = found;
  const purl = purlOf(found);
  return { type, 'bom-ref': purl, name, version, purl, licenses: license ? [{ expression: license }] : undefined };
}

/** A software bill of materials in CycloneDX. It has no date or serial number, so that a build can be repeated exactly. */
export function sbom(packages: Package[]): string {
  const own = packageIn('.');
  const document = {
    bomFormat: 'CycloneDX',
    specVersion: '1.6',
    version: 1,
    metadata: { lifecycles: [{ phase: 'build' }], component: componentOf(own, 'application') },
    components: packages.map((found) => componentOf(found, 'library')),
    dependencies: [{ ref: purlOf(own), dependsOn: packages.map(purlOf) }],
  };
  return `${JSON.stringify(document, null, 2)}\n`;
}
