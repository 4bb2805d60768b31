export const choices = {
  noMatchingOptions: 'No option matches “{text}”.',
  optionCount: { one: '{count} option', other: '{count} options' },
  choiceLimit: { one: 'You can choose only {count} option.', other: 'You can choose up to {count} options.' },
  choiceAdded: '{name} added',
  choiceRemoved: '{name} removed',
  restoredNamed: '{name} restored',
  notAnOption: 'Not one of the options',
  clearNamed: 'Clear {name}',
  clearChoice: 'Clear choice',
  addTag: 'Type and press Enter',
};
