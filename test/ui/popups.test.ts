import { expect, fixture } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import { click, eventually, mountForm, object, pause, press, text } from '../support/form.js';

const schema = object({
  help: { ...text, description: 'Some help' },
  date: { ...text, format: 'date' },
  many: { type: 'array', uniqueItems: true, items: { enum: [...'abcdefghijkl'] } },
});
const OPENERS = { '/help': '.help-button', '/date': '[popovertarget]', '/many': '[role=combobox]' };

// Where the browser's anchors are missing or miss transforms, as in Firefox, these try the placement by script.
describe('a popup', () => {
  for (const [path, opener] of Object.entries(OPENERS)) {
    it(`of ${path} stands by its field, outside a box that clips and transforms`, async () => {
      const form = await mountForm({
        schema: object({ [path.slice(1)]: (schema.properties as any)[path.slice(1)] }),
      });
      form.element.parentElement.style.cssText =
        'margin: 40px; width: 360px; height: 75px; overflow: clip; translate: 9px 9px';
      await click(await form.find(path, opener));
      const popup = await form.find(path, ':popover-open');
      await eventually(() => {
        const [own, anchor] = [popup, popup.closest('.popup-anchor')!].map((one) =>
          one.getBoundingClientRect(),
        );
        expect(own!.top - anchor!.bottom).to.be.within(-1, 12);
        expect(
          Math.min(Math.abs(own!.left - anchor!.left), Math.abs(own!.right - anchor!.right)),
        ).to.be.below(3);
        expect(popup.contains(form.root.elementFromPoint(own!.x + 20, own!.bottom - 8))).to.be.true;
        expect(getComputedStyle(popup).opacity).to.equal('1');
      });
    });

    it(`of ${path} takes the first Escape, and a dialog around it the second`, async () => {
      const form = await mountForm({ schema });
      const dialog = await fixture<HTMLDialogElement>('<dialog></dialog>');
      let heard = 0;
      dialog.addEventListener('keydown', () => heard++);
      dialog.append(form.element);
      dialog.showModal();
      await click(await form.find(path, opener));
      const popup = await form.find(path, ':popover-open');
      await press('Escape');
      expect([popup.matches(':popover-open'), dialog.open, heard]).to.deep.equal([false, true, 0]);
      await press('Escape');
      await eventually(() => expect(dialog.open).to.be.false);
    });
  }

  it('that the pointer has opened takes an Escape from anywhere', async () => {
    const form = await mountForm({ schema });
    const outside = await fixture<HTMLElement>('<input>');
    let heard = 0;
    outside.addEventListener('keydown', () => heard++);
    outside.focus();
    const { x, y } = (await form.find('/help', '.help-button')).getBoundingClientRect();
    await sendMouse({ type: 'move', position: [Math.round(x + 9), Math.round(y + 9)] });
    const popup = await form.find('/help', ':popover-open');
    await press('Escape');
    await pause();
    expect([popup.matches(':popover-open'), heard]).to.deep.equal([false, 0]);
  });
});
