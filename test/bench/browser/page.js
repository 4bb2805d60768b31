// Runs in the benchmark page: loads one adapter and times it. The runner reads `window.bench`.
import { countControls, firstInput, nextPaint, now, painted, showsText } from './probe.js';
import { formSpec, listSpec } from './workload.js';

// A form whose control count has not grown for this long is taken to be windowed.
const WINDOWED_AFTER_MS = 1000;

const host = document.getElementById('host');
const { suite, adapter: adapterUrl } = host.dataset;
const size = Number(host.dataset.size);

/** Calls `mount` and runs `observe` alongside it; a failing mount fails the run. */
const mountAndObserve = (adapter, spec, observe) => Promise.all([adapter.mount(host, spec), observe()]);

const suites = {
  async form(adapter) {
    const spec = adapter.spec ?? formSpec(size);
    const result = { coldMs: null, firstMs: null, allMs: null, controls: 0 };
    const start = now();
    await mountAndObserve(adapter, spec, async () => {
      let grewAt = start;
      for (;;) {
        const { seen, time } = await nextPaint(() => firstInput(host) && countControls(host));
        if (!seen) continue;
        result.coldMs ??= time;
        result.firstMs ??= time - start;
        if (seen > result.controls) [result.controls, grewAt] = [seen, time];
        if (seen >= size) result.allMs = time - start;
        if (seen >= size || time - grewAt > WINDOWED_AFTER_MS) return;
      }
    });
    return result;
  },

  async list(adapter) {
    const { expect, ...spec } = listSpec(size);
    const pause = () => new Promise((resolve) => setTimeout(resolve, 250));
    const time = async (act, test) => {
      await pause();
      const start = now();
      const [value, end] = await Promise.all([act(), painted(test)]);
      return [end - start, value];
    };
    const shows = (text) => showsText(host, text);
    const [mountMs, list] = await time(
      () => adapter.mount(host, spec),
      () => shows(expect.first),
    );
    const [sortMs] = await time(
      () => list.sort('name', 'asc'),
      () => shows(expect.sorted),
    );
    const [filterMs] = await time(
      () => list.search(expect.query),
      () => shows(expect.match) && !shows(expect.sorted),
    );
    return { mountMs, sortMs, filterMs };
  },

  growth: (adapter) => adapter.run(host, size),
};

window.bench = {
  result: import(adapterUrl).then(suites[suite === 'real' ? 'form' : suite]),
  firstInput: () => firstInput(host),
};
