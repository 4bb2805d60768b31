export const pages = {
  // Wizards
  back: 'Back',
  next: 'Next',
  steps: 'Steps',
  stepOf: 'Step {number} of {total}',

  // The columns of a table that stand for no property
  kindColumn: 'Kind',
  entriesColumn: 'Other',
  buttonsColumn: 'Actions',
};
