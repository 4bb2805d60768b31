import { plainPath } from '../../core/uri/property-path.js';
import type { Piece, Placed } from '../pipeline/origin.js';
import { checkSegments, HOLE, isUnescaped, joined, outlineOf, refuseValue, writeValues } from './writer.js';

export interface PathRules {
  /** What it names is run, so a path from outside must lie in this folder of an app. */
  folder?: string;
  /** What it matches is removed, so an empty value must not widen a wildcard. */
  removes?: boolean;
  escape?: (text: string) => string;
}

/** A value is one name, or a part of one. At the very start it may be a path. It is never a wildcard. */
export function writePath(pieces: readonly Piece[], rules: PathRules = {}): string {
  const { removes, escape = String } = rules;
  let slashes = '';
  const text = writeValues(
    pieces,
    (piece, before, after) => {
      const { value } = piece;
      if (value.includes('*')) refuseValue(piece, 'would be a wildcard in a path');
      const [head = '', tail = ''] = [before.split('/').at(-1), after.split('/', 1)[0]];
      const widens = removes ? (head + tail).includes('*') : head.endsWith('*') && tail.startsWith('*');
      if (widens && !value.trim()) refuseValue(piece, 'would make the pattern match more');
      if (before.trim()) {
        if (value.includes('/')) refuseValue(piece, 'would add names to the path');
      } else {
        checkStart(piece, joined(pieces), rules);
        slashes = value.replace(/[^/]/g, '');
      }
      return escape(value);
    },
    isUnescaped,
  );
  const outline = outlineOf(pieces, isUnescaped);
  const values = pieces.filter(isUnescaped).slice(slashes ? 1 : 0);
  if (outline.trim() !== HOLE)
    checkSegments(slashes ? outline.replace(HOLE, slashes) : outline, text, values);
  return text;
}

function checkStart(piece: Placed, whole: string, { folder }: PathRules): void {
  const { value } = piece;
  if (/(^|\/)\.\.?(\/|$)/.test(value.trim())) refuseValue(piece, 'would lead out of its folder');
  const place = /^global\/app\/[^/]+\/([^/]+)\//.exec(plainPath(whole.replace(/^\s*\$?uri:pipeline:/, '')));
  if (folder && value.includes('/') && place?.[1] !== folder)
    refuseValue(piece, `would have something run that is in no app's ${folder}/ folder`);
}
