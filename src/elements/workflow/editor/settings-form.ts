import { copyJson, isObject, sameJson, type Json, type JsonObject } from '../../../core/json.js';
import type { OmniForm } from '../../form/omni-form.js';
import type { History } from './history.js';
import { settingsOf } from './settings/index.js';
import type { Offer, Setting } from './settings/setting.js';
import type { Subject } from './subject.js';

/** The `<omni-form>` of one element. Each change goes into the diagram at once. */
export class SettingsForm {
  readonly element: OmniForm = document.createElement('omni-form');
  private readonly settings: Setting[];
  /** What the diagram held when this form last read or wrote it. */
  private known: Json | undefined;

  constructor(
    readonly subject: Subject,
    readonly offer: Offer,
    private readonly history: History,
  ) {
    const { element } = this;
    this.settings = settingsOf(subject, offer);
    const properties = Object.fromEntries(this.settings.flatMap((one) => Object.entries(one.fields(offer))));
    element.schema = { type: 'object', properties };
    element.data = this.known = this.read();
    element.append(Object.assign(document.createElement('span'), { slot: 'actions', hidden: true }));
    element.addEventListener('change', ({ detail: { data, path } }) =>
      this.write(isObject(data) ? data : {}, path),
    );
    element.addEventListener('focusout', () => history.seal());
    history.seal();
  }

  /** The element has been changed in another way, such as by an undo. */
  get isStale(): boolean {
    return !sameJson(this.read(), this.known);
  }

  private read(): Json | undefined {
    return copyJson(Object.fromEntries(this.settings.flatMap((setting) => Object.entries(setting.read()))));
  }

  private write(data: JsonObject, path: string): void {
    const [, field = ''] = path.split('/');
    const setting = this.settings.find((one) => field in one.fields(this.offer));
    if (!setting) return;
    const refusal = setting.refusal?.(data);
    if (refusal) this.element.errors = [{ path: refusal.path, message: this.offer.say(refusal.key) }];
    else this.history.type(path, () => setting.write(data));
    this.known = this.read();
  }
}
