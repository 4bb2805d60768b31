export const records = {
  recordsNeed: 'Fill in {name} first.',
  recordsTypeMore: {
    one: 'Type at least {count} character to search.',
    other: 'Type at least {count} characters to search.',
  },
  recordCreate: 'Create new',
  recordCreateFor: 'Create new: {name}',
  recordView: 'View {name}',
  recordOpen: 'Open {name}',
  recordNone: 'Nothing is selected.',
  recordFailed: 'The record could not be loaded.',
  recordUnidentified:
    'The reply did not identify the new record, so it cannot be chosen. Look for it in the list before you try again.',
  recordUnsaved: 'What you entered here is not saved yet.',
  recordDiscard: 'Discard',
  recordKeep: 'Keep editing',
};
