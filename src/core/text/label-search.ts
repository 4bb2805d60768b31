import { fold } from './fold.js';

/**
 * Returns a function that finds the items whose label holds every word of a query. A label that is the query
 * comes first, then those that begin with it. The labels are folded once, at the first search.
 */
export function labelSearch<Item extends { readonly label: string }>(
  items: readonly Item[],
): (query: string) => readonly Item[] {
  let entries: { item: Item; label: string }[] | undefined;
  return (query) => {
    const wanted = fold(query).trim();
    if (!wanted) return items;
    entries ??= items.map((item) => ({ item, label: fold(item.label).trim() }));
    const words = wanted.split(/\s+/);
    const rank = (label: string): number => (label === wanted ? 0 : label.startsWith(wanted) ? 1 : 2);
    return entries
      .filter(({ label }) => words.every((word) => label.includes(word)))
      .sort((a, b) => rank(a.label) - rank(b.label))
      .map(({ item }) => item);
  };
}
