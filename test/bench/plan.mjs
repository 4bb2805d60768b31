/** Each target is the least "best peer / ours" that passes: 2 means half the time, memory or bytes. */
export const PEERS = [
  {
    suite: 'form',
    size: 20,
    peers: ['rjsf', 'json-editor', 'form-js', 'jsfe'],
    targets: { coldMs: 1.25, firstMs: 1.1 },
  },
  {
    suite: 'form',
    size: 1000,
    peers: ['rjsf', 'json-editor'],
    targets: { firstMs: 6, coldMs: 3, allMs: 1, keyMs: 2.5, gzipAfterTypingKB: 1.25 },
  },
  { suite: 'form', size: 5000, peers: ['rjsf'], targets: { firstMs: 15, keyMs: 15, heapMB: 1 } },
  {
    suite: 'list',
    size: 100_000,
    peers: ['ag-grid', 'tabulator', 'gridjs'],
    targets: { mountMs: 3, sortMs: 3, filterMs: 2, heapMB: 1 },
  },
];

/** The work in browser/growth.js, at its usual size and at ten times that. */
export const GROWTH = {
  conditionalFields: [100, 1000],
  branches: [100, 1000],
  tableRows: [1000, 10_000],
  storedRecords: [10_000, 100_000],
  mapping: [10_000, 100_000],
  template: [10_000, 100_000],
  inbox: [500, 5000],
  remounting: [20, 200],
  fillingIn: [1000, 5000],
  sorting: [10_000, 100_000],
};
