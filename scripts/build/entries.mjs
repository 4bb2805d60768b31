/** Each entry becomes `dist/NAME.js` and `dist/types/NAME.d.ts`. They share their chunks. */
export const entries = {
  omni: 'src/omni.ts',
  form: 'src/form.ts',
  list: 'src/list.ts',
  'task-view': 'src/task-view.ts',
  react: 'src/react.ts',
  core: 'src/core/index.ts',
  automation: 'src/automation.ts',
};
