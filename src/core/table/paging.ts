export const USUAL_PAGE_SIZE = 15;

/** One page of some rows. Pages and rows count from 0, and `to` is past the last row. */
export interface Page {
  readonly index: number;
  readonly count: number;
  readonly from: number;
  readonly to: number;
  readonly total: number;
}

/** The wanted page, or the nearest that there is. */
export function pageAt(wanted: number, size: number, total: number): Page {
  const count = Math.max(1, Math.ceil(total / size));
  const index = Math.min(Math.max(0, wanted), count - 1);
  return { index, count, from: index * size, to: Math.min(total, (index + 1) * size), total };
}

export function usablePageSize(size: number | undefined): number {
  return size !== undefined && size >= 1 ? Math.floor(size) : USUAL_PAGE_SIZE;
}
