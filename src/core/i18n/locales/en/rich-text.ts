export const richText = {};
