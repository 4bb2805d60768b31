import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { formOf } from '../../demo/gallery/specimens.js';
import { widgetFor } from '../../src/widgets/index.js';
import { openForm } from '../core/form/harness.js';

export interface Specimen {
  name: string;
  schema: any;
  value?: unknown;
  root?: boolean;
  /** The widget that draws it, by the name of its file or export. */
  widget: string;
}

const table = readFileSync('src/widgets/index.ts', 'utf8');
const LAZY = /import\(['"](.+?)\.js['"]\)/g;
const lazyIn = (source: string) => [...source.matchAll(LAZY)].map(([, path]) => basename(path));

const eager = new Map<unknown, string>();
for (const [, names, file] of table.matchAll(/^import \{ (.+) \} from '\.\/(.+)';$/gm)) {
  const exported = await import(`../../src/widgets/${file}`);
  for (const name of names.split(', ')) if (exported[name].create) eager.set(exported[name], name);
}

/** Every widget in the form's table. */
export const WIDGETS = [...new Set([...eager.values(), ...lazyIn(table)])].sort();

async function withWidget(specimen: Specimen): Promise<Specimen> {
  const { schema, data } = structuredClone(formOf(specimen));
  const source = widgetFor((await openForm(schema, { data })).field(specimen.root ? '' : '/field'));
  return { ...specimen, widget: eager.get(source) ?? lazyIn(String(source))[0] };
}

/** The gallery's specimens, by area. */
export const SPECIMENS = new Map<string, Specimen[]>();
for (const file of readdirSync('demo/gallery').filter((name) => name.endsWith('.json'))) {
  const specimens = JSON.parse(readFileSync(`demo/gallery/${file}`, 'utf8'));
  SPECIMENS.set(basename(file, '.json'), await Promise.all(specimens.map(withWidget)));
}
