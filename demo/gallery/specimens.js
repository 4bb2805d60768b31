/** Each file of specimens in this folder, with its heading. Those that are `wide` get larger cards. */
export const AREAS = [
  { id: 'text', title: 'Text' },
  { id: 'numbers', title: 'Numbers' },
  { id: 'dates', title: 'Dates' },
  { id: 'choices', title: 'Choices' },
  { id: 'records', title: 'Records' },
  { id: 'files', title: 'Files', wide: true },
  { id: 'drawing', title: 'Colour and signature', wide: true },
  { id: 'location', title: 'Location', wide: true },
  { id: 'rows', title: 'Lists and tables', wide: true },
  { id: 'form', title: 'Pages and more', wide: true },
  { id: 'display', title: 'Display' },
];

/** A specimen is the one field of its form, unless it is a `root`, as tabs must be. */
export function formOf({ schema, value, root }) {
  if (root) return { schema, data: value };
  return {
    schema: { type: 'object', properties: { field: schema } },
    data: value === undefined ? {} : { field: value },
  };
}

export function valueIn(data, { root }) {
  return root ? data : data?.field;
}
