export const list = {
  // Any long table
  search: 'Search',
  searchIn: 'Search {name}',
  noMatchingRows: 'Nothing matches',
  pagesOf: 'Pages of {name}',
  rowRange: '{from}–{to} of {total}',
  rowCount: { one: '{count} entry', other: '{count} entries' },
  firstPage: 'First page',
  previousPage: 'Previous page',
  nextPage: 'Next page',
  lastPage: 'Last page',
};
