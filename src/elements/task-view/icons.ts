import type { TemplateResult } from 'lit';
import { strokeIcon } from '../../widgets/stroke-icon.js';

const STROKES = {
  inbox: 'M3.5 13.5 6 5h12l2.5 8.5V19h-17ZM3.5 13.5h5l1 2.5h5l1-2.5h5',
  task: 'M8.5 5H5.5v16h13V5h-3M8.5 3h7v4h-7ZM9 14l2.2 2.2L15 12',
  refresh: 'M19.5 12a7.5 7.5 0 1 1-2.4-5.5L19.5 9M19.5 4v5h-5',
  sliders: 'M4 7h9M17 7h3M4 17h3M11 17h9M15 5a2 2 0 1 0 0 4 2 2 0 0 0 0-4ZM9 15a2 2 0 1 0 0 4 2 2 0 0 0 0-4Z',
  person: 'M12 4.5a3.5 3.5 0 1 0 0 7 3.5 3.5 0 0 0 0-7ZM5 20c.5-3.5 3.3-5.5 7-5.5s6.5 2 7 5.5',
  lock: 'M5.5 10.5h13V20h-13ZM8.5 10.5V7.5a3.5 3.5 0 0 1 7 0v3',
  diagram: 'M3 4.5h7v6H3ZM14 13.5h7v6h-7ZM10 7.5h7.5v6',
  clip: 'm19 11.5-7 7a4.6 4.6 0 0 1-6.5-6.5l7.3-7.3a3.1 3.1 0 0 1 4.4 4.4L10 16.3a1.5 1.5 0 0 1-2.2-2.2L14.5 7.5',
};

export function taskIcon(name: keyof typeof STROKES): TemplateResult {
  return strokeIcon(STROKES[name], name);
}
