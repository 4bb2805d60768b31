import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { AREAS, formOf, valueIn } from '../../demo/gallery/specimens.js';
import { SPECIMENS, WIDGETS, type Specimen } from './contract-specimens.js';
import { Stage, type Announced, type StagedForm } from './contract-stage.js';
import { USES, type Use } from './contract-uses.js';

const STRICT = "default-src 'self'";
const POLICIES: Record<string, string> = { files: `${STRICT}; frame-src blob:` };
const MESSAGE = 'The server refused this.';
const EDITING_KEYS = ['7', 'Backspace', 'Delete', 'ArrowDown', 'ArrowLeft', 'Space', 'Enter'];

test('every widget has a specimen and a way to use it, and the gallery shows every area', () => {
  const drawn = [...SPECIMENS.values()].flat().map(({ widget }) => widget);
  assert.deepEqual([...new Set(drawn)].sort(), WIDGETS);
  assert.deepEqual(Object.keys(USES).sort(), WIDGETS);
  assert.deepEqual(AREAS.map(({ id }) => id).sort(), [...SPECIMENS.keys()].sort());
});

/** Pages are named after the first of them. */
const titleOf = ({ schema }: Specimen): string =>
  schema.title ?? Object.values<any>(schema.properties)[0].title;

function controlAmong(nodes: Announced[], specimen: Specimen): Announced {
  const roles = USES[specimen.widget].role.split('|');
  const control = nodes.find(({ role, name }) => roles.includes(role) && name.includes(titleOf(specimen)));
  assert.ok(control, `No ${roles.join(' or ')} is named "${titleOf(specimen)}".`);
  return control;
}

async function valueComesTo(form: StagedForm, specimen: Specimen, isRight: (value: any) => boolean) {
  for (let tries = 0; ; tries++) {
    const value = valueIn(await form.data(), specimen);
    if (isRight(value)) return;
    assert.ok(tries < 100, `The value is ${JSON.stringify(value)}.`);
    await pause(50);
  }
}

/** All that can be read in a form, in its boxes too. */
const textIn = ({ element }: StagedForm) =>
  element
    .locator('.form, input, textarea')
    .evaluateAll((all: any[]) =>
      all.map((one) => (one.checkVisibility() ? (one.value ?? one.innerText) : '')).join(),
    );

const wrongValueFor = ({ schema }: Specimen) => (/number|integer/.test(schema.type) ? 'odd 4711' : 4711);

function inRow(specimen: Specimen, metadata: object) {
  const { schema: items, data } = formOf(specimen);
  const rows = { type: 'array', title: 'Rows', items, metadata };
  return { schema: { type: 'object', properties: { rows } }, data: { rows: [data] } };
}

/** The filtered map keeps the features that it does not show. */
const isCleared = (value: any, { schema }: Specimen) =>
  schema.metadata?.map_settings?.filters ? value.features.length === 1 : value === undefined;

for (const [area, specimens] of SPECIMENS) {
  test(`the widgets of ${area}`, async (t) => {
    const stage = await Stage.open(t, POLICIES[area] ?? STRICT);
    const forms = specimens.map(formOf);
    const passesAxe = async () => assert.deepEqual(await stage.axe(), []);

    /** Checks each specimen that is not exempt, and reports all that fail. */
    const forEach = async (
      part: NonNullable<Use['exempt']>[number] | undefined,
      check: (form: StagedForm, specimen: Specimen, index: number) => unknown,
    ) => {
      const faults: string[] = [];
      for (const [index, specimen] of specimens.entries()) {
        if (part && USES[specimen.widget].exempt?.includes(part)) continue;
        try {
          await check(stage.form(index), specimen, index);
        } catch (error: any) {
          faults.push(`${specimen.name}: ${error.message}`);
        }
      }
      assert.ok(!faults.length, faults.join('\n'));
    };

    await t.test('are named by their labels, hold valid values and pass axe', async () => {
      await stage.show(forms);
      const announced = await stage.announced();
      await forEach(undefined, async (form, specimen, index) => {
        assert.equal(controlAmong(announced[index], specimen).invalid, false);
        assert.deepEqual(await form.element.evaluate((one: any) => one.validate()), []);
      });
      await passesAxe();
    });

    await t.test('can be changed by keyboard', () =>
      forEach('change', async (form, specimen) => {
        await USES[specimen.widget].change!(form, specimen);
        await valueComesTo(
          form,
          specimen,
          (now) => now !== undefined && !isDeepStrictEqual(now, specimen.value),
        );
      }),
    );

    await t.test('lose their key when cleared', async () => {
      await stage.show(forms);
      await forEach('clear', async (form, specimen) => {
        await USES[specimen.widget].clear!(form, specimen);
        await valueComesTo(form, specimen, (now) => isCleared(now, specimen));
      });
    });

    for (const lock of ['readonly', 'disabled']) {
      await t.test(`let nothing change when ${lock}`, async () => {
        await stage.show(forms, { [lock]: '' });
        if (lock === 'readonly') await passesAxe();
        await forEach(undefined, async (form, _, index) => {
          // One stop of each kind says enough, and a table has dozens.
          let count = 0;
          for await (const isButton of form.stops('button, a, iframe')) {
            if (++count > 4) break;
            await form.press(...(isButton ? ['Enter'] : EDITING_KEYS), 'Escape');
          }
          const targets = form.element.locator(
            'label, [role=application], canvas, omni-sl-rating, omni-sl-range',
          );
          for (const target of (await targets.filter({ visible: true }).all()).slice(0, 2)) {
            // A cell's label is there for screen readers alone.
            if ((await target.boundingBox())!.width > 1) await target.click({ force: true });
          }
          assert.deepEqual(await form.data(), forms[index].data);
        });
      });
    }

    await t.test('show an error from the host, tied to the control', async () => {
      await stage.show(forms);
      await forEach('error', ({ element }) =>
        element.evaluate((one: any, message) => (one.errors = [{ path: '/field', message }]), MESSAGE),
      );
      await forEach('error', ({ element }) =>
        element.locator('[part=error]', { hasText: MESSAGE }).waitFor(),
      );
      const announced = await stage.announced();
      await forEach('error', (_, specimen, index) => {
        assert.ok(
          controlAmong(announced[index], specimen).description.includes(MESSAGE),
          'It is not described.',
        );
      });
      await forEach('invalid', (_, __, index) => {
        const isTied = ({ invalid, description }: Announced) => invalid && description.includes(MESSAGE);
        assert.ok(announced[index].some(isTied), 'Nothing is both invalid and described.');
      });
      await passesAxe();
    });

    await t.test('show and keep a value of the wrong type, and flag it if it can be mended', async () => {
      await stage.show(
        specimens.map((one) => formOf(one.root ? one : { ...one, value: wrongValueFor(one) })),
      );
      await forEach('wrong type', async (form, specimen) => {
        const errors = await form.element.evaluate((one: any) => one.validate());
        // In place of a list or an object, a number gets the JSON editor.
        const hasEditor = (await form.element.locator('textarea:read-write').count()) > 0;
        const flagged = USES[specimen.widget].isDisplay && !hasEditor ? [] : ['/field'];
        assert.deepEqual([...new Set(errors.map(({ path }: any) => path))], flagged);
        assert.ok(/4,?711/.test(await textIn(form)), 'The value is not shown.');
        for await (const isStop of form.stops()) assert.ok(isStop);
        assert.deepEqual(await form.data(), { field: wrongValueFor(specimen) });
      });
    });

    for (const [place, metadata] of Object.entries({ 'list row': {}, 'table cell': { sub_type: 'table' } })) {
      await t.test(`are drawn in a ${place}`, async () => {
        const nested = specimens.map((one) => (one.root ? formOf(one) : inRow(one, metadata)));
        await stage.show(nested);
        const announced = await stage.announced();
        await forEach('nesting', async (form, specimen, index) => {
          controlAmong(announced[index], specimen);
          await form.element.locator('[part~=row] [data-path="/rows/0/field"]').waitFor();
          assert.deepEqual(await form.element.getByRole('alert').allInnerTexts(), []);
          assert.deepEqual(await form.data(), nested[index].data);
        });
      });
    }

    await t.test('fit 360 px from right to left', async () => {
      await stage.page.setViewportSize({ width: 360, height: 740 });
      await stage.page.evaluate(() => (document.dir = 'rtl'));
      await stage.show(forms, { lang: 'ar' });
      await forEach(undefined, async ({ element }) => {
        const found = await element.evaluate((one) => ({
          direction: getComputedStyle(one.shadowRoot!.querySelector('.field')!).direction,
          // Blocks that are out of sight are not laid out. Icon buttons may reach a little into the page's margin.
          fits: (one.scrollIntoView(), one.parentElement!.scrollWidth <= one.parentElement!.clientWidth),
        }));
        assert.deepEqual(found, { direction: 'rtl', fits: true });
      });
      assert.ok(await stage.page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
    });

    await t.test('have let no inner event out, and kept to the policy', async () => {
      assert.deepEqual([...(await stage.page.evaluate<string[]>('leaks')), ...stage.violations], []);
    });
  });
}
