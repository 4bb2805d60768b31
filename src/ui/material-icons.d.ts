/** Made by scripts/build/material-icons.mjs. Each map holds the SVG shapes of an icon by its name. */
declare module 'virtual:material-icons' {
  export const byInitial: ReadonlyMap<string, () => Promise<{ default: ReadonlyMap<string, string> }>>;
}
