import { readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';

export interface Example {
  file: string;
  line: number;
  language: string;
  code: string;
}

export const PAGES = ['README.md', ...globSync('docs/**/*.md').sort()];

const FENCE = /^( *)(`{3,})(\w*).*\n([^]*?)^\1\2$/gm;

const read = (file: string) => readFileSync(file, 'utf8').replaceAll('\r\n', '\n');
const proseOf = (file: string) => read(file).replace(FENCE, '');

export function examplesIn(file: string): Example[] {
  const text = read(file);
  return [...text.matchAll(FENCE)].map(({ 1: indent, 3: language, 4: code, index }) => ({
    file,
    line: text.slice(0, index).split('\n').length,
    language,
    code: code.replace(new RegExp(`^${indent}`, 'gm'), ''),
  }));
}

/** The targets of the links and images in Markdown, but for those with a scheme. */
export function linksIn(markdown: string): string[] {
  const withoutCode = markdown.replace(FENCE, '').replace(/`[^`\n]*`/g, '');
  return [...withoutCode.matchAll(/\]\(([^)\s]+)|\b(?:src|href)="([^"]+)/g)]
    .map(([, link, attribute]) => link ?? attribute)
    .filter((target) => !/^\w+:/.test(target));
}

/** As GitHub makes them: a heading that comes again gets a number. */
export function anchorsIn(file: string): string[] {
  const slugs = [...proseOf(file).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
  return slugs.map((slug, index) => {
    const earlier = slugs.slice(0, index).filter((other) => other === slug).length;
    return earlier ? `${slug}-${earlier}` : slug;
  });
}
