import type { Widget as AnyWidget } from '../ui/custom-widgets.js';
import type { Control } from './frame/control.js';

/** A built-in widget has the interface of a host's own, and may also reach the field and the view behind it. */
export type Widget = AnyWidget<Control>;
