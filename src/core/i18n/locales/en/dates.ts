export const dates = {
  // Text that cannot be read
  dateLike: 'Enter a valid date, such as {example}.',
  timeLike: 'Enter a valid time, such as {example}.',
  dateTimeLike: 'Enter a valid date and time, such as {example}.',
  skippedHour: 'This time does not exist on that day, because the clocks go forward.',
  dateFormatFailed: 'The format of this field could not be used.',

  // The picker
  chooseDate: 'Choose date',
  chooseTime: 'Choose time',
  chooseDateTime: 'Choose date and time',
  previousMonth: 'Previous month',
  nextMonth: 'Next month',
  calendarMonth: 'Month',
  calendarYear: 'Year',
  clockHour: 'Hour',
  clockMinute: 'Minute',
  clockHalf: 'AM or PM',
  clockAm: 'AM',
  clockPm: 'PM',
  pickToday: 'Today',
  pickNow: 'Now',
  pickNothing: 'Clear',
  pickDone: 'Done',
};
