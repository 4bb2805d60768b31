import { isMap, isNode, isPair, isSeq, LineCounter, parseDocument, visit } from 'yaml';
import { OmniError } from '../../core/errors.js';
import { numberFrom } from '../../core/exact-number.js';
import { isExact } from '../../core/json.js';

export interface Parsed {
  value: unknown;
  /** The line on which each step starts. */
  lines?: readonly (number | undefined)[];
}

interface Reading {
  document: ReturnType<typeof parseDocument>;
  lineAt: (offset: number) => number;
}

const UNQUOTED_EXPRESSION =
  /^(\s*(?:- +)?(?:[\w.-]+: +|- +(?![\w.-]+: )))((?![ "'|>[{])(?:.*[^\\])??[$#]\{.*\}.*?)\s*$/;
/** Parameters that take PEL without `${}`. */
const UNQUOTED_CODE =
  /^(\s*(?:- +)?(?:do|where|rules|by|groupBy|exclude|include|expr|eval|filter|selector|data\.(?:enrich|mapping|list\.filter)): +)((?!["'|>[{])\S.*?)\s*$/;
const LONGEST_MENDED_LINE = 2000;

export function readYaml(text: string, place: string): Parsed {
  const first = read(text);
  const mended = withQuotedExpressions(text, first);
  const { document, lineAt } = mended === text ? first : read(mended);
  const [fault] = document.errors;
  if (fault) {
    const cause = fault.code === 'MULTIPLE_DOCS' ? 'it holds more than one document' : fault.message;
    const line = lineAt(fault.pos[0]);
    const advice = adviceOn(text.split('\n')[line - 1] ?? '');
    throw new OmniError('parse', `${place}, line ${line}, is not valid YAML: ${cause}.${advice}`);
  }
  const [cut] = cutValues(document, mended);
  if (cut !== undefined) {
    const advice =
      'Put the whole value in quotes, as in "Order #${body.n}", or a space after the # of a comment.';
    throw new OmniError(
      'parse',
      `${place}, line ${lineAt(cut)}: YAML takes the rest of the line after # for a comment. ${advice}`,
    );
  }
  keepDigits(document);
  const steps = isMap(document.contents) ? document.contents.get('pipeline') : document.contents;
  const lines = (isSeq(steps) || isMap(steps) ? steps.items : []).map((item) => {
    const node = isPair(item) ? item.key : item;
    return isNode(node) && node.range ? lineAt(node.range[0]) : undefined;
  });
  try {
    return { value: document.toJS(), lines };
  } catch (cause) {
    throw new OmniError('parse', `${place} is not valid YAML: ${(cause as Error).message}.`, { cause });
  }
}

function adviceOn(line: string): string {
  if (line.includes('\u00a0')) return ' The line has a no-break space, which YAML does not take for a space.';
  return /[$#]\{/.test(line) ? ' Put each expression in quotes.' : '';
}

function read(text: string): Reading {
  const lineCounter = new LineCounter();
  const options = { lineCounter, merge: true, prettyErrors: false, logLevel: 'error' } as const;
  return { document: parseDocument(text, options), lineAt: (offset) => lineCounter.linePos(offset).line };
}

/** Where an unquoted value ends at a `#` that was meant as a part of it: `Order #${n}`, `#{a}`, `${a.![ #this ]}`. */
function cutValues(document: Reading['document'], text: string): number[] {
  const offsets: number[] = [];
  visit(document, {
    Scalar(_key, { type, range, comment, source = '', value }) {
      if (type !== 'PLAIN' || !range || !comment) return;
      const [line = ''] = comment.split('\n', 1);
      const isText = value === null || typeof value === 'string';
      const goesOn = /^\{.*\}/.test(line) || (isText && /^(?!\s).*[$#]\{.*\}/.test(line));
      const isOnSameLine = /^[ \t]*#/.test(text.slice(range[1], range[2]));
      if (isOnSameLine && (goesOn || (/[$#]\{[^}]*$/.test(source) && line.includes('}'))))
        offsets.push(range[1]);
    },
  });
  return offsets;
}

function keepDigits(document: Reading['document']): void {
  visit(document, {
    Scalar(key, node) {
      if (typeof node.value !== 'number') return;
      const number = numberFrom((node.source ?? '').replace(/^\+?(-?)0*(?=\d)/, '$1'));
      if (isExact(number)) node.value = key === 'key' ? number.digits : number;
    },
  });
}

/** Unquoted, YAML takes `#{a}` for a comment and `!a` for a tag, and stumbles over `a ? b : c`. People write them all. */
function withQuotedExpressions(text: string, { document, lineAt }: Reading): string {
  const suspects = new Set([...document.errors, ...document.warnings].map(({ pos }) => lineAt(pos[0])));
  for (const offset of cutValues(document, text)) suspects.add(lineAt(offset));
  if (suspects.size === 0) return text;
  const quoted = (line: string, index: number): string =>
    suspects.has(index + 1) && line.length < LONGEST_MENDED_LINE
      ? line.replace(
          UNQUOTED_CODE.test(line) ? UNQUOTED_CODE : UNQUOTED_EXPRESSION,
          (_all, key: string, value: string) => key + JSON.stringify(value),
        )
      : line;
  return text.split('\n').map(quoted).join('\n');
}
