/** The base tone of each family in Quasar's palette, which PIPEFORCE configs name. */
const FAMILIES = new Map(
  Object.entries({
    red: '#f44336',
    pink: '#e91e63',
    purple: '#9c27b0',
    'deep-purple': '#673ab7',
    indigo: '#3f51b5',
    blue: '#2196f3',
    'light-blue': '#03a9f4',
    cyan: '#00bcd4',
    teal: '#009688',
    green: '#4caf50',
    'light-green': '#8bc34a',
    lime: '#cddc39',
    yellow: '#ffeb3b',
    amber: '#ffc107',
    orange: '#ff9800',
    'deep-orange': '#ff5722',
    brown: '#795548',
    grey: '#9e9e9e',
    'blue-grey': '#607d8b',
    primary: '#1976d2',
    secondary: '#26a69a',
    accent: '#9c27b0',
    positive: '#21ba45',
    negative: '#c10015',
    info: '#31ccec',
    warning: '#f2c037',
  }),
);

const BASE_SHADE = 6;
const DARKEST_SHADE = 10;

/**
 * A palette name (`red`, `red-8`) or a CSS colour, as a CSS colour. Shades are mixed from the base tone,
 * so they are close to Quasar's and not the same. Anything else is dropped, as it could hold other CSS.
 */
export function cssColor(name: unknown): string | undefined {
  if (typeof name !== 'string') return undefined;
  const [, family = '', number] = /^([a-z-]+?)(?:-(\d+))?$/.exec(name) ?? [];
  const base = FAMILIES.get(family);
  if (!base) return /^(#[\da-f]{3,8}|[a-z]+|(rgb|hsl)a?\([\d\s.,%/]+\))$/i.test(name) ? name : undefined;
  const shade = Number(number ?? BASE_SHADE);
  if (shade === BASE_SHADE || shade > DARKEST_SHADE) return base;
  const mix =
    shade < BASE_SHADE ? `white ${(BASE_SHADE - shade) * 18}%` : `black ${(shade - BASE_SHADE) * 8}%`;
  return `color-mix(in srgb, ${base}, ${mix})`;
}
