const GIVEN = [
  'Ada',
  'Björn',
  'Chloé',
  'Dara',
  'Émile',
  'Farid',
  'Greta',
  'Hana',
  'Iñigo',
  'Jun',
  'Łucja',
  'Mateo',
  'Noor',
];
const FAMILY = [
  'Ahn',
  'Berg',
  'Çelik',
  'Dubois',
  'Eze',
  'Fischer',
  'García',
  'Holm',
  'Ito',
  'Jansen',
  'Kovač',
];
const CITIES = ['Bergen', 'Kraków', 'Lisbon', 'Málaga', 'Montréal', 'Osaka', 'Zürich'];
const CRAFTS = ['Binding', 'Letterpress', 'Marbling', 'Screen'];

/** The same made-up value for the same row, scattered so that neighbours differ. */
const scatter = (index, range) => (((index + 1) * 2654435761) % 4294967291) % range;
const pick = (values, index) => values[scatter(index, values.length)];
const nameOf = (index) => `${pick(GIVEN, index)} ${pick(FAMILY, index)}`;
const dayOf = (index) => new Date(Date.UTC(2019, 0, 1 + scatter(index, 2500))).toISOString().slice(0, 10);

export const member = (index) => ({
  id: index + 1,
  name: nameOf(index),
  email: `member${index + 1}@example.com`,
  plan: pick(['day', 'month', 'year'], index),
  crafts: CRAFTS.filter((_, place) => (index + place) % 4 === 0 || (index * place) % 7 === 3),
  since: dayOf(index),
  balance: (scatter(index, 48000) / 100).toFixed(2),
});

export const order = (index) => ({
  number: index + 1,
  customer: nameOf(index),
  city: pick(CITIES, index),
  status: pick(['Open', 'Packed', 'Sent', 'Paid', 'Returned'], index),
  placed: dayOf(index),
  total: (scatter(index, 999983) / 100).toFixed(2),
});
