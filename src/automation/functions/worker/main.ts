/** Becomes `dist/python-worker.js`, for a browser's Worker and for Node's. */
import { toOmniError } from '../../../core/errors.js';
import type { Outcome, ToWorker } from '../protocol.js';
import { openLine } from './line.js';
import { canSuspend, loadPython } from './load.js';

type JobMessage = ToWorker & { kind: 'job' };

const line = openLine();
const waiting = new Map<number, (answer: string) => void>();
let questions = 0;
/** `isBlocked`: another call blocks the thread, so this one has to end without awaiting anything. */
let runJob: ((job: JobMessage, isBlocked: boolean) => Promise<void>) | undefined;

function ask(call: number, json: string, hearAnswer: (answer: string) => void): void {
  waiting.set(++questions, hearAnswer);
  line.post({ kind: 'question', call, question: questions, json });
}

/** Where Python cannot be suspended. The calls that the question causes run on top of the one that asks. */
function askAndBlock(next: () => ToWorker, call: number, json: string): string {
  const answers: string[] = [];
  ask(call, json, (answer) => answers.push(answer));
  while (answers[0] === undefined) hear(next(), true);
  return answers[0];
}

async function start(folder: string): Promise<void> {
  const pyodide = await loadPython(folder);
  const next = canSuspend ? undefined : line.next;
  pyodide.registerJsModule('omni_host', {
    ask: (call: number, json: string) => new Promise((resolve) => ask(call, json, resolve)),
    ask_and_block: next && ((call: number, json: string) => askAndBlock(next, call, json)),
    bundled_names: Object.keys(pyodide.lockfile.packages).join(' '),
  });
  const { run } = pyodide.pyimport('omni_functions.runner');
  runJob = async ({ call, json: job }, isBlocked) => {
    const begun = canSuspend ? run.callPromising(call, job, true) : run(call, job, !isBlocked);
    const json = typeof begun === 'string' ? begun : await begun;
    if (json.startsWith('{"lacksBundled"') && !isBlocked) {
      const { lacksBundled } = JSON.parse(json) as Outcome & { lacksBundled: string };
      // The next try tells whether it worked.
      const quietly = { messageCallback: () => undefined, errorCallback: () => undefined };
      await pyodide.loadPackage(lacksBundled, quietly).catch(() => undefined);
    }
    line.post({ kind: 'outcome', call, json });
  };
  line.post({ kind: 'ready', blocks: next !== undefined });
}

function hear(message: ToWorker, isBlocked = false): void {
  if (message.kind === 'answer') {
    waiting.get(message.question)?.(message.json);
    waiting.delete(message.question);
    return;
  }
  const work = message.kind === 'start' ? start(message.pyodide) : runJob?.(message, isBlocked);
  work?.catch((thrown: unknown) => line.post({ kind: 'broken', reason: toOmniError(thrown).message }));
}

line.listen((message) => hear(message));
