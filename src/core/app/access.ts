import { holds } from '../permissions.js';
import type { User } from '../user.js';
import type { Tile } from './tiles.js';

export function isDeveloper(user: User | undefined): boolean {
  return holds(user, 'ROLE_DEVELOPER');
}

/** Where nobody is signed in there are no roles, so all is open that names no rule. */
export function mayOpenApp(user: User | undefined, app: Tile): boolean {
  if (!user) return !app.show && !app.readers;
  return isDeveloper(user) || (isMember(user, app) && (!app.readers || meetsOne(user, app.readers)));
}

/** PIPEFORCE's rules: A, a developer; B, a member of the app with `ROLE_USER`; C, a member whom `permissions` names. */
export function mayOpen(user: User | undefined, app: Tile, tile: Tile): boolean {
  if (isDeveloper(user)) return true;
  if (tile.kind === 'workflow' || !mayOpenApp(user, app)) return false;
  if (tile.readers) return meetsOne(user, tile.readers);
  return !user || app.readers !== undefined || holds(user, 'ROLE_USER');
}

function isMember(user: User, { show, app }: Tile): boolean {
  if (show) return meetsOne(user, show);
  return user.roles?.some((role) => role.toUpperCase() === `CAN_APP_${app}`.toUpperCase()) ?? false;
}

function meetsOne(user: User | undefined, permissions: readonly string[]): boolean {
  return permissions.some((permission) => holds(user, permission));
}
