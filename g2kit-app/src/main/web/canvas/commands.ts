/** The commands that change how the canvas is shown. */
import { type Tags, ui, update } from '../core/store';
import { type Entry, entry, LINE } from '../ui/menu';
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
  entry('Shake cables', 'S, Ctrl+Space', () => {
    update({ shake: ui.shake + 1 });
  }),
  LINE,
  tags('Tag values', 'F5', 'values'),
  tags('Tag morph groups', 'F6', 'morphs'),
  tags('Tag knobs', 'F7', 'knobs'),
  tags('Tag MIDI controllers', 'F8', 'controllers'),
  tags('Tag MIDI values', 'Ctrl+F8', 'midi'),
];
