export const drawing = {
  // Colour
  pickColor: 'Pick a colour',
  notAColor: 'Enter a colour such as #1a73e8.',

  // Signature
  signHere: 'Sign here',
  typeSignature: 'Or type your name',
  clearSignature: 'Clear',
  signed: 'Signed',
  notSigned: 'Not signed',
  notASignature: 'This is not a picture of a signature.',
};
