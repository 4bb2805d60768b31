/** Marks an unfinished message in the `upkeep` table, which no export holds: a copy of a store must not send it too. */
export const OWED = 'notification/';
