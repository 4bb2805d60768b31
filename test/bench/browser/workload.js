// Deterministic inputs shared by every contender.

// Repeats every 20 fields: 12 strings, 3 numbers, 3 enums, 2 booleans.
const KINDS = 'ssnsesbssnsessbsnses';
const OPTIONS = Array.from({ length: 10 }, (_, i) => `option${i}`);
const FIELD = {
  s: (i) => [{ type: 'string', minLength: 3 }, `value ${i}`],
  n: (i) => [{ type: 'number' }, i],
  e: (i) => [{ type: 'string', enum: [...OPTIONS] }, OPTIONS[i % 10]],
  b: () => [{ type: 'boolean' }, true],
};

/** A flat object schema with `size` fields, a third required, and valid data for it. */
export function formSpec(size) {
  const schema = { type: 'object', properties: {}, required: [] };
  const data = {};
  for (let i = 0; i < size; i++) {
    const name = `f${i}`;
    const [field, value] = FIELD[KINDS[i % KINDS.length]](i);
    schema.properties[name] = { title: `Field ${i}`, ...field };
    data[name] = value;
    if (i % 3 === 0) schema.required.push(name);
  }
  return { schema, data };
}

const GIVEN =
  'Ada Álvaro Björn Chloé Dmitri Émile Fatima Gökhan Hana Iñigo José Kenji Łucja Mia Noël Øyvind Priya René Søren Zoë'.split(
    ' ',
  );
const SYLLABLES = 'ba cé di fo gü ha ji kø la mí no pa ré su ta vä'.split(' ');
const CITIES = ['São Paulo', 'Zürich', 'Montréal', 'Kraków', 'London', 'Málaga', 'Osaka', 'Nairobi'];
const STATUSES = ['active', 'pending', 'suspended', 'closed'];

/** `size` rows of 8 columns, plus the cell texts that prove each step has reached the screen. */
export function listSpec(size) {
  let seed = 1;
  const random = (n) => (seed = (seed * 48271) % 2147483647) % n;
  const pick = (items) => items[random(items.length)];
  const rows = Array.from({ length: size }, (_, i) => ({
    id: i + 1,
    name: `${pick(GIVEN)} ${pick([...'BDKMST'])}a${pick(SYLLABLES)}${pick(SYLLABLES)}${pick(SYLLABLES)}`,
    email: `user${i + 1}@example.com`,
    city: i % 100 === 99 ? 'Tromsø' : pick(CITIES),
    status: pick(STATUSES),
    quantity: random(1000),
    amount: random(1e7) / 100,
    created: new Date(Date.UTC(2015, 0, 1 + random(3650))).toISOString().slice(0, 10),
  }));
  // Planted mid-table; it sorts first under both code-point and locale order.
  const planted = Object.assign(rows[size >> 1], { name: 'Aaa Aaberg', city: 'London' });
  const schema = {
    type: 'object',
    properties: {
      id: { title: 'Id', type: 'integer' },
      name: { title: 'Name', type: 'string' },
      email: { title: 'Email', type: 'string' },
      city: { title: 'City', type: 'string' },
      status: { title: 'Status', type: 'string' },
      quantity: { title: 'Quantity', type: 'integer' },
      amount: { title: 'Amount', type: 'number' },
      created: { title: 'Created', type: 'string', format: 'date' },
    },
  };
  const expect = { first: rows[0].email, sorted: planted.email, query: 'troms', match: 'Tromsø' };
  return { schema, rows, expect };
}
