export const numbers = {
  ratingOf: '{value} of {maximum}',
  notRated: 'Not rated',
  notSet: 'Not set',
  amount: 'Enter an amount.',
  tooManyDecimals: 'Enter an amount with at most two decimals.',
  amountTooLong: 'This amount has too many digits to be stored exactly.',
  numberTooLong: 'This number has too many digits to be stored exactly.',
};
