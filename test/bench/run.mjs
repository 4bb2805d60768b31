// Usage: npm run bench [-- SUITE[,SUITE...]] [--runs N] [--only NAME,...] [--dist FOLDER]
import { cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { launchBrowser } from './lib/browser.mjs';
import { bundle, ROOT } from './lib/bundle.mjs';
import * as measure from './lib/measure.mjs';
import { markdownTable, summarise } from './lib/report.mjs';
import { startServer } from './lib/server.mjs';
import { GROWTH, PEERS } from './plan.mjs';

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: 'string', default: '5' },
    only: { type: 'string' },
    dist: { type: 'string', default: join(ROOT, '../../dist') },
  },
});

const isWanted = (name) => options.only?.split(',').includes(name) ?? true;

/** Runs contenders interleaved, rotating who goes first. One that fails is not tried again. */
async function race({ suite, size, names, method = suite }) {
  for (const name of names) server.addBundle(`/${suite}/${name}`, await bundle(adapterOf(suite, name)));
  const samples = new Map(names.map((name) => [name, []]));
  for (let run = 0; run < Number(options.runs); run++) {
    for (const name of names.map((_, index) => names[(index + run) % names.length])) {
      const previous = samples.get(name).at(-1);
      if (previous?.failed) continue;
      const url = server.url({ suite, name, size });
      const sample = await browser
        .withPage((page, cdp) => measure[method]({ page, cdp, url, server, previous }))
        .catch((error) => ({ failed: true, note: error.message.split('\n')[0] }));
      samples.get(name).push(sample);
      console.error(suite, size, `run ${run + 1}`, name);
    }
  }
  return [...samples].map(([name, all]) => ({ name, size, ...summarise(all) }));
}

function adapterOf(suite, name) {
  if (suite === 'growth') return `export { ${name} as run } from './browser/growth.js'`;
  if (suite !== 'real') return `export * from './adapters/${suite}/${name}.js'`;
  return `export * from './adapters/form/${name}.js'; export { spec } from './browser/real-schema.js'`;
}

/** Each ratio is the best peer's figure divided by ours. */
async function peers() {
  const lines = [];
  for (const { suite, size, peers: names, targets } of PEERS.filter(({ suite }) => isWanted(suite))) {
    const [omni, ...others] = await race({ suite, size, names: ['omni', ...names] });
    for (const [figure, target] of Object.entries(targets)) {
      const [best] = others.filter((row) => row[figure]).sort((a, b) => a[figure] - b[figure]);
      const ratio = best?.[figure] / omni[figure];
      if (!(ratio >= target)) process.exitCode = 1;
      const theirs = { peer: best?.name, theirs: best?.[figure] };
      lines.push({
        work: `${suite} ${size}`,
        figure,
        ours: omni[figure] ?? omni.note,
        ...theirs,
        ratio,
        target,
      });
    }
  }
  return lines;
}

async function growth() {
  const lines = [];
  for (const [name, sizes] of Object.entries(GROWTH).filter(([name]) => isWanted(name))) {
    for (const size of sizes) {
      const [{ name: _name, size: _size, runs: _runs, ...figures }] = await race({
        suite: 'growth',
        size,
        names: [name],
      });
      lines.push(...Object.entries(figures).map(([figure, value]) => ({ work: name, size, figure, value })));
    }
  }
  return lines;
}

const SUITES = {
  peers,
  growth,
  async real() {
    const rows = await race({ suite: 'real', size: 1, names: ['omni', 'rjsf'], method: 'form' });
    return rows.map(({ name, coldMs, firstMs, keyMs, gzipKB, note }) => ({
      name,
      coldMs,
      firstMs,
      keyMs,
      gzipKB,
      note,
    }));
  },
  phone: () => race({ suite: 'form', size: 20, names: ['omni', ...PEERS[0].peers], method: 'phone' }),
};

const chosen = positionals[0]?.split(',') ?? Object.keys(SUITES);
if (!chosen.every((name) => Object.hasOwn(SUITES, name)) || !(Number(options.runs) >= 1)) {
  console.error(`The suites are ${Object.keys(SUITES).join(', ')}, and --runs takes a number from 1.`);
  process.exit(2);
}

const server = await startServer();
server.addBundle('/harness', await bundle("import './browser/page.js'"));
server.addDirectory('/omni', options.dist);
const browser = await launchBrowser();
try {
  console.log(`Chromium ${browser.version}, ${cpus().length} cores of ${cpus()[0].model}\n`);
  for (const name of chosen) console.log(`## ${name}\n\n${markdownTable(await SUITES[name]())}\n`);
} finally {
  await browser.close();
  server.close();
}
