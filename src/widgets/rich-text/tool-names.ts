import { isList, isObject, textOf, type Json } from '../../core/json.js';

/** Every tool, in the order and the groups of the toolbar. */
const GROUPS = [
  ['bold', 'italic', 'underline', 'strike', 'code', 'subscript', 'superscript'],
  ['h1', 'h2', 'h3', 'h4', 'h5', 'h6'],
  ['bulletList', 'orderedList', 'outdent', 'indent'],
  ['left', 'center', 'right', 'justify'],
  ['link', 'quote', 'codeBlock', 'rule', 'clear'],
  ['undo', 'redo'],
] as const;

export type ToolName = (typeof GROUPS)[number][number];

const USUAL = 'bold italic underline h2 h3 bulletList orderedList link quote undo redo';

/** What other editors call our tools, as patterns over a name in lower case with only its letters and digits. */
const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/^(?:b|strong)$/, 'bold'],
  [/^(?:i|em|italics)$/, 'italic'],
  [/^u$/, 'underline'],
  [/^(?:s|strikethrough)$/, 'strike'],
  [/^(?:script)?(?:sub|subscript)$/, 'subscript'],
  [/^(?:script)?(?:sup|super|superscript)$/, 'superscript'],
  [/^script$/, 'subscript superscript'],
  [/^head(?:er|ing)s?([1-6])$/, 'h$1'],
  [/^(?:head(?:er|ing)s?|blocks|blocktype|formatselect)$/, 'h1 h2 h3'],
  [/^(?:ul|bullist|(?:list)?(?:bullet|bullets|bulleted|unordered)(?:list)?)$/, 'bulletList'],
  [/^(?:ol|numlist|(?:list)?(?:ordered|numbered|number)(?:list)?)$/, 'orderedList'],
  [/^lists?$/, 'bulletList orderedList'],
  [/^(?:indent1?|outdent)$/, 'outdent indent'],
  [/^(?:text)?(?:align|justify)(left|center|right|justify)$/, '$1'],
  [/^(?:text)?align(?:ment)?$/, 'left center right justify'],
  [/^(?:links|hyperlink|url)$/, 'link'],
  [/^blockquote$/, 'quote'],
  [/^pre$/, 'codeBlock'],
  [/^(?:hr|horizontalrule|horizontalline|divider)$/, 'rule'],
  [/^(?:clean|clearformat(?:ting)?|removeformat)$/, 'clear'],
  [/^history$/, 'undo redo'],
];

/** The groups of tools that a schema asks for. A name that we have no tool for is passed over. */
export function toolGroups(option: Json | undefined): ToolName[][] {
  const asked = namesIn(option);
  const wanted = new Set((asked.length ? asked.map(ownSpelling).join(' ') : USUAL).toLowerCase().split(' '));
  return GROUPS.map((group) => group.filter((name) => wanted.has(name.toLowerCase()))).filter(
    (group) => group.length,
  );
}

/** Quill nests its groups, and writes `{ list: 'bullet' }` or `{ header: [1, 2] }`. */
function namesIn(option: Json | undefined): string[] {
  if (isList(option)) return option.flatMap(namesIn);
  if (!isObject(option)) return textOf(option).split(/[,|]/).filter(Boolean);
  return Object.entries(option).flatMap(([name, setting]) => {
    if (name === 'toolbar' || name === 'container') return namesIn(setting);
    if (setting === true || (isList(setting) && !setting.length)) return name;
    const variants = (isList(setting) ? setting : [setting]).map((variant) =>
      name === 'align' && !variant ? 'left' : variant,
    );
    return variants.filter(Boolean).map((variant) => name + textOf(variant));
  });
}

function ownSpelling(written: string): string {
  const name = written.toLowerCase().replace(/[^a-z\d]/g, '');
  const [pattern, own = ''] = SPELLINGS.find(([spelling]) => spelling.test(name)) ?? [];
  return pattern ? name.replace(pattern, own) : name;
}
