import { isMarkupFormat } from './markup.js';
import { fail } from './problem.js';
import type { Scope } from './scope.js';
import type { ExpressionOf } from './syntax/tree.js';
import { Moment } from './values.js';

type Special = (scope: Scope, node: ExpressionOf<'special'>) => unknown;

const globals: Special = ({ rendering }) =>
  new Map([...rendering.entries(rendering.model), ...rendering.entries(rendering.globals)]);

/** `.now` and its kin. */
export const SPECIAL_VARIABLES = new Map(
  Object.entries<Special>({
    now: ({ rendering }) => new Moment(rendering.resources.now, 'datetime'),
    locale: ({ rendering }) => rendering.settings.locale.replaceAll('-', '_'),
    lang: ({ rendering }) => rendering.settings.locale.split('-')[0],
    time_zone: ({ rendering }) =>
      rendering.settings.timeZone ?? new Intl.DateTimeFormat().resolvedOptions().timeZone,
    data_model: ({ rendering }) => rendering.model,
    main: ({ rendering }) => rendering.main,
    namespace: ({ namespace }) => namespace,
    locals: ({ invocation }) => invocation?.locals,
    globals,
    vars: ({ rendering, namespace, invocation }) =>
      new Map(
        [rendering.model, rendering.globals, namespace, invocation?.locals ?? {}].flatMap((hash) =>
          rendering.entries(hash),
        ),
      ),
    error: ({ rendering }) => rendering.error ?? fail('.error must be inside <#recover>'),
    current_template_name: (_, { template }) => template,
    output_format: (_, { escaping }) => escaping.format.name,
    auto_esc: (_, { escaping }) => escaping.isAutomatic && isMarkupFormat(escaping.format),
  }),
);
