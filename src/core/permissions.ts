import type { User } from './user.js';

/** Whether the user meets one entry of a permission list: a role, `$uri:role:R`, `$uri:group:G` or `$uri:user:U`. */
export function holds(user: User | undefined, permission: string): boolean {
  const [, kind = 'role', name = permission] = /^\$?uri:(role|group|user):(.*)$/s.exec(permission) ?? [];
  if (kind === 'user') return user?.username === name;
  return (kind === 'role' ? user?.roles : user?.groups)?.includes(name) ?? false;
}
