/** The commands that change how the canvas is shown, and how its knobs turn. */
import { knobDrag } from '../controls/turning';
import { wheelTurns } from '../controls/wheel';
import { type Tags, ui, update } from '../core/store';
import { type Entry, entry, LINE } from '../ui/menu';
import type { Preference } from '../ui/preference';
import { farCables } from './fading';
import { showOnly, zoomTo, zoomToFit } from './view';

const tags = (label: string, keys: string, kind: Tags): Entry =>
  entry(
    label,
    keys,
    () => {
      update({ tags: ui.tags === kind ? '' : kind });
    },
    { checked: ui.tags === kind },
  );

function choice<T extends string>(label: string, preference: Preference<T>, value: NoInfer<T>): Entry {
  return entry(
    label,
    '',
    () => {
      preference.set(value);
    },
    { checked: preference.value === value },
  );
}

function toggle<T extends string>(label: string, preference: Preference<T>, on: NoInfer<T>): Entry {
  const checked = preference.value === on;
  return { ...choice(label, preference, checked ? preference.usual : on), checked };
}

export const viewEntries = (): Entry[] => [
  entry('Only the voice area', 'V', () => {
    showOnly('voice');
  }),
  entry('Only the FX area', 'F', () => {
    showOnly('fx');
  }),
  entry('Zoom in', '+, Ctrl+=', () => {
    zoomTo(ui.zoom * 1.2);
  }),
  entry('Zoom out', '-, Ctrl+-', () => {
    zoomTo(ui.zoom / 1.2);
  }),
  entry('Zoom to fit', 'Z', zoomToFit),
  entry(
    'Hide cables',
    'Space',
    () => {
      update({ cablesHidden: !ui.cablesHidden });
    },
    { checked: ui.cablesHidden },
  ),
  toggle('Fade cables away from the selection', farCables, 'faded'),
  entry('Shake cables', 'S, Ctrl+Space', () => {
    update({ shake: ui.shake + 1 });
  }),
  LINE,
  tags('Tag values', 'F5', 'values'),
  tags('Tag morph groups', 'F6', 'morphs'),
  tags('Tag knobs', 'F7', 'knobs'),
  tags('Tag MIDI controllers', 'F8', 'controllers'),
  tags('Tag MIDI values', 'Ctrl+F8', 'midi'),
  LINE,
  {
    label: 'Turn knobs',
    entries: [
      choice('Up or right', knobDrag, 'straight'),
      choice('Circular', knobDrag, 'circular'),
      choice('Vertical', knobDrag, 'vertical'),
      choice('Horizontal', knobDrag, 'horizontal'),
    ],
  },
  toggle('The wheel turns only a clicked knob', wheelTurns, 'clicked'),
];
