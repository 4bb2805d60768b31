import type { User } from '../../core/user.js';

const PLACEHOLDER = /[#$]\{\s*@(?:util\.getLoggedInUser|user\.(username|email))\(\)\s*\}/g;

/** Fills in the few expressions by which a list's input names the user. They are matched, not evaluated. */
export function withUser(uri: string, user: User | undefined): string {
  if (!uri.startsWith('$uri:')) return uri;
  // With nobody signed in, an empty parameter would lift the filter that it stands in.
  return uri.replace(PLACEHOLDER, (_all, key: 'username' | 'email' = 'username') =>
    encodeURIComponent(user?.[key] ?? 'anonymous'),
  );
}
