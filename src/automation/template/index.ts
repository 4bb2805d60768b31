import { runTemplate } from './execute.js';
import { outputFormat } from './markup.js';
import type { Finish } from './output.js';
import { fail, locate, toError, Waiting } from './problem.js';
import { Rendering } from './rendering.js';
import { Resources } from './resources.js';
import { defaultSettings } from './settings.js';
import { parseTemplate, placeOf } from './syntax/parse.js';
import { asHash, kindOf } from './values.js';

export { escapeHtml } from './markup.js';

export interface TemplateOptions {
  /** What errors call the template, and where its relative includes start. */
  name?: string;
  /** Applied once to each interpolated value, unless the template asks for `?no_esc`. */
  escape?: (text: string) => string;
  /** Writes the output in place of `escape`, where the place of a value matters. */
  finish?: Finish;
  /** `en-US` unless given. */
  locale?: string;
  /** The viewer's unless given. */
  timeZone?: string;
  /** Gives the text of an included template. It rejects with the status 404 if there is none. */
  load?: (path: string) => Promise<string>;
}

/** Renders a FreeMarker template. Nothing in the model is evaluated or changed. */
export async function renderTemplate(
  source: string,
  model: unknown,
  options: TemplateOptions = {},
): Promise<string> {
  const { name = '', escape, finish, locale, timeZone, load } = options;
  const format = escape ? { name: 'HTML', escape, isImposed: true } : outputFormat('undefined');
  const resources = new Resources(format, load);
  const start = { source: { text: source, place: placeOf(name) }, offset: 0 };
  let template;
  for (;;) {
    try {
      template ??= parseTemplate(source, name, format);
      const root = asHash(model ?? {}) ?? fail(`the model must be an object, but is ${kindOf(model)}`);
      const rendering = new Rendering(root, defaultSettings(locale, timeZone), resources, finish);
      runTemplate(template, { rendering, namespace: rendering.main });
      return rendering.output;
    } catch (thrown) {
      const problem = locate(thrown, start);
      if (!(problem instanceof Waiting)) throw toError(problem, start.source);
      await problem.arrival;
    }
  }
}
