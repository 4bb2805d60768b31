const core = await import('omni-elements/core');
const omni = await import('omni-elements');
await import('omni-elements/form');

const schema = { properties: { day: { type: 'string', format: 'date' } }, required: ['name'] };
const pathsOf = (errors) => errors.map(({ path }) => path).sort();

console.log(
  JSON.stringify({
    core: pathsOf(await core.validate(schema, { day: '2027-02-31' })),
    omni: pathsOf(await omni.validate(schema, { name: 'Ada' })),
    domGlobals: ['document', 'HTMLElement', 'customElements'].filter((name) => name in globalThis),
  }),
);
