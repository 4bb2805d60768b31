import { parseXml, XmlElement, XmlError, XmlProcessingInstruction, XmlText } from '@rgrove/parse-xml';
import { OmniError } from '../../../core/errors.js';
import { refuse } from '../../pipeline/allowance.js';
import { copyValue } from '../../pipeline/values.js';
import { optionalText } from '../../store/parameters.js';
import { data, document } from '../arguments.js';
import type { Call, Commands } from '../command.js';
import { INSTRUCTIONS, writeXml } from './xml-text.js';

/** Each element is three levels of JSON. */
const MAX_DEPTH = 150;

export const commands: Commands = {
  'transform.xml.json': { defaultParameter: 'input', run: toJson },
  'transform.json.xml': {
    defaultParameter: 'input',
    run: async ({ parameters }) =>
      writeXml(copyValue(await data(parameters)), optionalText(parameters, 'rootName')),
  },
};

async function toJson({ parameters }: Call): Promise<unknown> {
  const { children, root } = parse(await document(parameters, 'XML'));
  const instructions = children
    .filter((node) => node instanceof XmlProcessingInstruction)
    .map(({ name, content }) => [name, content] as const);
  return {
    ...(instructions.length > 0 && { [INSTRUCTIONS]: Object.fromEntries(instructions) }),
    ...(root && readElement(root, 1)),
  };
}

/** The parser loads no DTD and expands no entity of one. */
function parse(text: string): ReturnType<typeof parseXml> {
  try {
    return parseXml(text.trimStart());
  } catch (cause) {
    if (!(cause instanceof XmlError)) return refuseDepth();
    throw new OmniError('parse', `The XML is not valid: ${cause.message.split('\n')[0]}.`, { cause });
  }
}

function readElement({ name, attributes, children }: XmlElement, depth: number): object {
  if (depth > MAX_DEPTH) refuseDepth();
  const nodes = children.filter((node) => node instanceof XmlElement || node instanceof XmlText);
  const isIndentation =
    nodes.some((node) => node instanceof XmlElement) &&
    nodes.every((node) => node instanceof XmlElement || !node.text.trim());
  const content = nodes.flatMap((node): unknown => {
    if (node instanceof XmlElement) return readElement(node, depth + 1);
    return isIndentation ? [] : node.text;
  });
  return { [name]: { attributes: { ...attributes }, children: content } };
}

function refuseDepth(): never {
  return refuse('the XML is nested deeper than', MAX_DEPTH, 'levels');
}
