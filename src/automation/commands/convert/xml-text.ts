import { OmniError } from '../../../core/errors.js';
import { asWords, isMap } from '../../pipeline/values.js';

export const INSTRUCTIONS = 'processing-instructions';

const ESCAPES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const NOT_IN_XML = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;

interface Element {
  attributes: unknown;
  children: unknown[];
}

/** JSON that `transform.xml.json` could have made becomes that XML again. Any other goes under `rootName`. */
export function writeXml(value: unknown, rootName = 'root'): string {
  const { [INSTRUCTIONS]: instructions, ...roots } = isMap(value) ? value : {};
  const [root, another] = Object.entries(roots);
  if (!root || another || !isElement(root[1])) return plainElement(rootName, value, '');
  const prologue = Object.entries(isMap(instructions) ? instructions : {}).map(
    ([name, content]) => `<?${nameOf(name)} ${checked(asWords(content)).replaceAll('?>', '? >')}?>\n`,
  );
  return prologue.join('') + element(root[0], root[1]);
}

function isElement(value: unknown): value is Element {
  return (
    isMap(value) && 'attributes' in value && Array.isArray(value.children) && Object.keys(value).length === 2
  );
}

function element(name: string, { attributes, children }: Element): string {
  const written = [attributes]
    .flat()
    .flatMap((map) => (isMap(map) ? Object.entries(map) : []))
    .map(([key, value]) => ` ${nameOf(key)}="${escaped(value, /[&<>"\t\n\r]/g)}"`);
  const content = children.flatMap((child) =>
    isMap(child)
      ? Object.entries(child).map(([key, value]) =>
          isElement(value) ? element(key, value) : plainElement(key, value, ''),
        )
      : escaped(child),
  );
  return tag(name, content.join(''), written.join(''));
}

function plainElement(name: string, value: unknown, indent: string): string {
  if (!isMap(value) && !Array.isArray(value)) return indent + tag(name, escaped(value));
  const members: [string, unknown][] = isMap(value) ? Object.entries(value) : [['item', value]];
  const lines = members.flatMap(([key, member]) =>
    [member].flat().map((item) => plainElement(key, item, `${indent}  `)),
  );
  return indent + tag(name, lines.length > 0 ? `\n${lines.join('\n')}\n${indent}` : '');
}

function tag(key: string, content: string, attributes = ''): string {
  const name = nameOf(key);
  return content ? `<${name}${attributes}>${content}</${name}>` : `<${name}${attributes}/>`;
}

/** What a name cannot hold becomes `_`. */
function nameOf(key: string): string {
  const name = key.replace(/[^\p{L}\d_.:-]|[ªµº]/gu, '_');
  return /^[\p{L}_]/u.test(name) ? name : `_${name}`;
}

function escaped(value: unknown, special = /[&<>\r]/g): string {
  return checked(asWords(value ?? '')).replace(
    special,
    (found) => ESCAPES[found] ?? `&#${found.charCodeAt(0)};`,
  );
}

function checked(text: string): string {
  const code = NOT_IN_XML.exec(text)?.[0].charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  if (!code) return text;
  throw new OmniError(
    'pipeline',
    `XML cannot hold the character U+${code} in ${JSON.stringify(text.slice(0, 50))}.`,
  );
}
