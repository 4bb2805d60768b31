import { piecesOf, setTraced, tracedAt } from '../pipeline/origin.js';
import { placed } from '../pipeline/step.js';
import { writeTemplate } from './template.js';
import { writerFor } from './uri.js';
import { hasOutsideHost, writeUrl } from './url.js';
import { refuseValue } from './writer.js';

const LISTING = /^property\.(value\.)?list$/;

/** Rewrites those parameters of a command in which a value could become structure. */
export function escapeParameters(command: string, parameters: Record<string, unknown>): void {
  const isTemplate = command === 'transform.ftl' && parameters.template === undefined;
  for (const name of Object.keys(parameters)) {
    const write = isTemplate && name === 'input' ? writeTemplate : writerFor(command, name);
    const traced = write && tracedAt(parameters, name);
    if (!traced || traced.origin?.isOwn) continue;
    try {
      if (LISTING.test(command) && !traced.value) refuseValue('', 'would list every property');
      if (typeof traced.value !== 'string') continue;
      const pieces = piecesOf(traced);
      if (write === writeUrl && (parameters.secret ?? parameters.credentials) && hasOutsideHost(pieces))
        refuseValue(traced.value, 'would choose the host that gets the secret');
      setTraced(parameters, name, { value: write(pieces) });
    } catch (thrown) {
      throw placed(thrown, `"${name}"`);
    }
  }
}
