import { needText } from '../../core/expression/java/convert.js';
import type { Method } from '../../core/expression/java/method.js';
import { member } from '../../core/json.js';
import { holds } from '../../core/permissions.js';
import type { User } from '../../core/user.js';
import type { Caller, Util } from './util.js';

export const util: Util = {
  username: fact(({ username }) => username),
  uuid: fact((user) => member(user, 'uuid') ?? user.username),
  email: fact(({ email }) => email),
  firstName: fact(({ firstName }) => firstName),
  lastName: fact(({ lastName }) => lastName),
  locale: fact(({ locale }) => locale),
  displayName: fact(displayName),
  emailAndDisplayName: fact((user) =>
    user.email ? `${displayName(user)} <${user.email}>` : displayName(user),
  ),
  zone: [0, 0, () => new Intl.DateTimeFormat().resolvedOptions().timeZone],
  loggedIn: [0, 0, ({ context }) => context.user !== undefined],
  hasPermission: [1, 1, ({ context }, [permission], run) => holds(context.user, needText(permission, run))],
};

/** Null if nobody is signed in. */
function fact(read: (user: User) => unknown): Method<Caller> {
  return [0, 0, ({ context }) => context.user && read(context.user)];
}

function displayName({ firstName, lastName, username }: User): string {
  return [firstName, lastName].filter(Boolean).join(' ') || username;
}
