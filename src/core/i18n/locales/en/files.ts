export const files = {
  // Choosing
  chooseFile: 'Choose a file',
  chooseFiles: 'Choose files',
  replaceFile: 'Choose another file',
  dropFile: 'or drop it here',
  dropFiles: 'or drop them here',
  fileSizeHint: 'Up to {size}',
  fileSizeHintEach: 'Up to {size} each',
  fileCountHint: { one: '{count} file at most', other: '{count} files at most' },
  fileKindImage: 'image',
  fileKindAudio: 'audio',
  fileKindVideo: 'video',
  fileKindText: 'text',

  // Refusals
  fileTooLarge: '{name} was not added: it is larger than {size}.',
  fileWrongType: '{name} was not added: its type must be {types}.',
  fileTooMany: {
    one: '{name} was not added: there is room for {count} file only.',
    other: '{name} was not added: there is room for {count} files only.',
  },
  fileIsFolder: '{name} was not added: it is a folder.',

  // Uploads
  attachingFile: 'Attaching {name}',
  fileAttached: '{name} is attached.',
  cancelUpload: 'Cancel {name}',
  retryUpload: 'Try again: {name}',
  uploadFailed: 'This file could not be attached.',
  uploadInterrupted: 'The transfer was interrupted.',
  uploadTooLarge: 'It is too large for the server.',
  uploadUnresolved: '{name} is not attached. Try again or remove it.',

  // Stored files
  noFile: 'No file',
  unnamedFile: 'Unnamed file',
  downloadFile: 'Download {name}',
  downloadFailed: 'The file could not be downloaded.',
  previewFile: 'Preview {name}',
  previewOf: 'Preview of {name}',
  previewFailed: 'The preview could not be loaded.',
  noPreview: 'This file cannot be shown here.',
};
