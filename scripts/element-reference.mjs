import { format, resolveConfig } from 'prettier';

const code = (text) => (text ? `\`${text}\`` : '');
const typeOf = (item) =>
  code(item?.type?.text.replace(/ \| undefined$/, '').replace(/^CustomEvent<(.*)>$/, '$1'));
const cell = (text = '') => text.replace(/\s+/g, ' ').replaceAll('|', '\\|');

function table(headings, rows = []) {
  if (rows.length === 0) return [];
  return [headings, headings.map(() => '---'), ...rows]
    .map((row) => `| ${row.map(cell).join(' | ')} |`)
    .join('\n');
}

function section({ tagName, description, attributes, members, events, slots, cssParts, cssProperties }) {
  const fields = members.filter(({ kind }) => kind === 'field');
  const attributeOf = ({ name }) => attributes.find(({ fieldName }) => fieldName === name)?.name;
  const settings = [
    ...fields.map((field) => [code(attributeOf(field)), code(field.name), typeOf(field), field.description]),
    ...attributes
      .filter(({ fieldName }) => !fieldName)
      .map((one) => [code(one.name), '', typeOf(one), one.description]),
  ];
  const methods = members.filter(({ kind }) => kind === 'method');
  const named = (items) => items?.map((item) => [code(item.name) || '(default)', item.description]);
  return [
    `## \`<${tagName}>\``,
    description,
    table(['Attribute', 'Property', 'Type', 'Meaning'], settings),
    table(
      ['Method', 'Gives', 'Meaning'],
      methods.map((one) => [code(`${one.name}()`), typeOf(one.return), one.description]),
    ),
    table(
      ['Event', '`detail`', 'When'],
      events?.map((one) => [code(one.name), typeOf(one), one.description]),
    ),
    table(['Slot', 'Holds'], named(slots)),
    table(['Part', 'Is'], named(cssParts)),
    table(['CSS property', 'Sets'], named(cssProperties)),
  ].flat();
}

/** The manual's page of every element in the manifest. */
export async function elementReference(elements, file) {
  const lead = 'Generated from `custom-elements.json` by `npm run manifest`.';
  const page = ['# Element reference', lead, ...elements.flatMap(section)].join('\n\n');
  return format(page, { ...(await resolveConfig(file)), parser: 'markdown' });
}
