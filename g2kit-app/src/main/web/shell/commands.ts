/** Every command once, for the menus, the keys, the palette and the list of shortcuts. */
import { html } from 'lit';
import { addByName, copy, duplicate, onSelection, paste, renameSelected, saveBlock, selectAll } from '../canvas/actions';
import { exportPicture } from '../canvas/picture';
import { find, showOnly, zoomTo, zoomToFit } from '../canvas/view';
import { togglePane } from '../dock/dock';
import { SLOTS } from '../model';
import { choose, modal, toast } from '../overlay/dialogs';
import { type Entry, LINE } from '../overlay/menu';
import { act } from '../socket';
import { parts, range, type Tags, ui, update } from '../store';
import { button } from './fields';
import { open, openFromDevice, save } from './files';
import { reportProblem } from './report';
import { switchTheme } from './theme';
import { variationEntries } from './variations';

export const MENUS = ['File', 'Edit', 'Patch', 'View', 'Help'] as const;

/** Several keys for one command are set apart by commas. */
const entry = (label: string, keys: string, run: () => unknown, more: Partial<Entry> = {}): Entry => ({ label, keys, run: () => { run(); }, ...more });
const tags = (label: string, keys: string, kind: Tags): Entry => entry(label, keys, () => { update({ tags: ui.tags === kind ? '' : kind }); }, { checked: ui.tags === kind });
const side = (name: string, keys: string): Entry => entry(name, keys, () => { update({ sidebar: ui.sidebar === name ? '' : name }); }, { checked: ui.sidebar === name });
const pane = (name: string, keys: string, label = name): Entry => entry(label, keys, () => { togglePane(name); });

function learn(): void {
  if (ui.param) act('learnController', { ...ui.param }, 'Assigned.');
  else toast('Click a knob first, then move a controller and press L.');
}

const GROUPS: Record<string, () => Entry[]> = {
  File: () => [
    entry('New patch', '', () => { act('new'); }),
    entry('New performance', '', () => { act('new', { performance: true }); }),
    entry('Open…', 'Ctrl+O', open),
    entry('Open from this device…', '', openFromDevice),
    { label: 'Open an example', entries: parts.catalog.examples.map((name) => entry(name, '', () => { act('example', { name }); })) },
    LINE,
    entry('Save patch', 'Ctrl+S', () => save(false, false)),
    entry('Save patch as…', 'Ctrl+Shift+S', () => save(false, true)),
    entry('Save performance', 'Ctrl+Alt+S', () => save(true, false)),
    entry('Save performance as…', '', () => save(true, true)),
    LINE,
    entry('Export as a picture', '', exportPicture),
    LINE,
    entry('Quit g2kit', '', () => { act('quit'); }),
  ],
  Edit: () => {
    const selected = { disabled: ui.selection.size === 0 };
    return [
      entry(`Undo ${parts.history.undo ?? ''}`, 'Ctrl+Z', () => { act('undo'); }),
      entry(`Redo ${parts.history.redo ?? ''}`, 'Ctrl+Shift+Z, Ctrl+Y', () => { act('redo'); }),
      LINE,
      entry('Cut', 'Ctrl+X', () => { onSelection('cut'); }, selected),
      entry('Copy', 'Ctrl+C', copy, selected),
      entry('Paste', 'Ctrl+V', paste),
      entry('Paste params', 'Ctrl+E', () => { onSelection('pasteParams'); }, selected),
      entry('Duplicate', 'Ctrl+D', duplicate, selected),
      entry('Delete', 'Delete, Backspace', () => { onSelection('delete'); }, selected),
      entry('Select all', 'Ctrl+A', selectAll),
      LINE,
      entry('Add a module…', 'N', addByName),
      entry('Rename module…', 'F2', renameSelected, selected),
      entry('Save as a building block…', '', saveBlock, selected),
      entry('Find a module or param…', '/, F3', find),
    ];
  },
  Patch: () => [
    ...variationEntries(parts.patch.variation),
    LINE,
    entry('Delete unused modules', '', () => { act('deleteUnusedModules'); }),
    entry('Delete unused cables', '', () => { act('deleteUnusedCables'); }),
    LINE,
    entry('Learn MIDI controller', 'L', learn),
    entry('Send controller snapshot', 'Ctrl+M', () => { act('sendControllers', {}, 'Snapshot sent.'); }),
    entry('Run the master clock', 'R', () => { act('run'); }, { checked: parts.performance.running }),
  ],
  View: () => [
    side('Modules', ''), side('Library', 'Ctrl+B'), side('Banks', 'Ctrl+Shift+B'),
    LINE,
    entry('Only the voice area', 'V', () => { showOnly('voice'); }),
    entry('Only the FX area', 'F', () => { showOnly('fx'); }),
    entry('Zoom in', '+, Ctrl+=', () => { zoomTo(ui.zoom * 1.2); }),
    entry('Zoom out', '-, Ctrl+-', () => { zoomTo(ui.zoom / 1.2); }),
    entry('Zoom to fit', 'Z', zoomToFit),
    entry('Hide cables', 'Space', () => { update({ cablesHidden: !ui.cablesHidden }); }, { checked: ui.cablesHidden }),
    entry('Shake cables', 'S, Ctrl+Space', () => { update({ shake: ui.shake + 1 }); }),
    LINE,
    tags('Tag values', 'F5', 'values'), tags('Tag morph groups', 'F6', 'morphs'), tags('Tag knobs', 'F7', 'knobs'),
    tags('Tag MIDI controllers', 'F8', 'controllers'), tags('Tag MIDI values', 'Ctrl+F8', 'midi'),
    LINE,
    entry('Switch between dark and light', '', switchTheme),
  ],
  Help: () => [entry('Command palette…', 'P, F1', palette), entry('Shortcuts', '?', shortcuts), LINE, entry('Report a problem…', '', reportProblem)],
  Panes: () => [
    pane('Morphs', ''), pane('Pages', 'Ctrl+F', 'Parameter pages'), pane('Overview', 'Ctrl+L', 'Parameter overview'), pane('Controllers', '', 'MIDI controllers'),
    pane('Patch', 'Ctrl+P, Ctrl+J', 'Patch settings and notes'), pane('Performance', 'Ctrl+R'), pane('Synth', 'Ctrl+G', 'Synth settings'),
    pane('Keyboard', 'Ctrl+K'), pane('Mutator', 'Ctrl+2'), pane('Adjuster', 'Ctrl+3'), pane('Review', '', 'Warnings and changes'),
  ],
  Choices: () => [
    ...SLOTS.map((slot) => entry(`Slot ${slot}`, slot, () => { act('focus', { slot }); })),
    ...range(8).map((variation) => entry(`Variation ${variation + 1}`, String(variation + 1), () => { act('variation', { variation }); })),
  ],
};

export const entriesOf = (name: string): Entry[] => GROUPS[name]?.() ?? [];

export function commands(): Entry[] {
  const flat = (each: Entry): Entry[] => each.entries?.map((inner) => ({ ...inner, label: `${each.label}: ${inner.label}` })) ?? [each];
  return Object.keys(GROUPS).flatMap(entriesOf).filter((each) => each !== LINE).flatMap(flat);
}

function palette(): void {
  choose('Type a command', commands().filter((each) => !each.disabled).map((each) => ({ label: each.label, detail: each.keys, run: () => each.run?.() })));
}

const GESTURES = [
  ['Choose a slot; a variation', 'A–D; 1–8'], ['Step the focused param; by ten', '↑ ↓; PgUp PgDn'], ['Step its morph range', 'Ctrl+↑ ↓'], ['Type its value', 'Enter'], ['Reset it', '0'],
  ['Previous or next control or jack', '← →'], ['Go to a neighbouring module', 'Shift+arrows'], ['Move the selected modules', 'Alt+arrows'],
  ['Add the focused module to the selection', 'Shift+Enter'], ['Make a cable from the focused jack', 'Enter'], ['Menu of whatever has the focus', 'M'],
  ['Turn finely', 'Shift+drag'], ['Set a morph range', 'Ctrl+drag (Mac: Alt)'], ['Carry a param to a knob', 'Alt+drag (Mac: Cmd)'],
  ['Move or pull out the plugs of a jack', 'Ctrl+drag'], ['Pan; zoom', 'Middle drag; Ctrl+wheel'],
];

function shortcuts(): void {
  const rows = [...GESTURES, ...commands().filter((each) => each.keys && !/^(Slot|Variation) /.test(each.label)).map((each) => [each.label, each.keys])];
  void modal('Shortcuts', ({ close }) => html`<h2>Shortcuts</h2><p class="hint">On a Mac, Cmd does what Ctrl does.</p>
    <dl tabindex="0">${rows.map(([label, keys]) => html`<div><dt>${label}</dt><dd><kbd>${keys}</kbd></dd></div>`)}</dl>
    <footer>${button('Close', () => { close(); })}</footer>`, 'shortcuts');
}
