/** Every command once, for the menus, the keys, the palette and the list of shortcuts. */
import { html } from 'lit';
import {
  addByName,
  copy,
  cut,
  deleteSelected,
  duplicate,
  paste,
  pasteParams,
  renameSelected,
  saveBlock,
  selectAll,
} from '../canvas/actions';
import { viewEntries } from '../canvas/commands';
import { find } from '../canvas/view';
import { here, limits, parts, ui, update } from '../core/store';
import { range } from '../core/util';
import { togglePane } from '../dock/dock';
import { bankEditEntries, bankSteps } from '../sidebar/arranging';
import { toggleRecording } from '../sound/recording';
import { allNotesOff, toggleMute } from '../sound/strip';
import { letKeysPlay } from '../sound/typing';
import { choose, dismissToasts, modal, toast } from '../ui/dialogs';
import { button } from '../ui/fields';
import { act, sends } from '../ui/intents';
import { type Entry, entry, LINE, shownKeys } from '../ui/menu';
import { switchTheme } from '../ui/theme';
import { fileEntries } from './files';
import { jump } from './focus';
import { reportProblem } from './report';
import { variationEntries } from './variations';

export const MENUS = ['File', 'Edit', 'Patch', 'View', 'Help'] as const;

const side = (name: string, keys: string): Entry =>
  entry(
    name,
    keys,
    () => {
      update({ sidebar: ui.sidebar === name ? '' : name });
    },
    { checked: ui.sidebar === name },
  );
const pane = (name: string, keys: string, label = name): Entry =>
  entry(label, keys, () => {
    togglePane(name);
  });

const isOrganising = (): boolean => ui.sidebar === 'Organiser';

function stepEntry(verb: 'Undo' | 'Redo', keys: string, step: string | undefined): Entry {
  return entry(`${verb} ${step ?? ''}`, keys, () => {
    dismissToasts();
    act({ do: verb === 'Undo' ? 'undo' : 'redo', patch: here() });
  });
}

const patchSteps = (): Entry[] => [
  stepEntry('Undo', 'Ctrl+Z', parts.history.undo),
  stepEntry('Redo', 'Ctrl+Shift+Z, Ctrl+Y', parts.history.redo),
];

/** Undo and Redo for their buttons. A key must work even before the page has heard of the last step. */
export function undoAndRedo(): Entry[] {
  const steps = [parts.history.undo, parts.history.redo];
  return isOrganising() ? bankSteps() : patchSteps().map((each, i) => ({ ...each, disabled: !steps[i] }));
}

/** Nothing may change a patch that the organiser hides. */
const whileInView = (entries: Entry[]): Entry[] =>
  isOrganising()
    ? entries.map((each) => (each === LINE ? each : { ...each, disabled: true, entries: undefined }))
    : entries;

function learn(): void {
  if (ui.param) act({ do: 'learnController', patch: here(), param: ui.param }, 'Assigned.');
  else toast('Click a knob first, then move a controller and press L.');
}

const GROUPS: Record<string, () => Entry[]> = {
  File: fileEntries,
  Edit: () => {
    if (isOrganising()) return bankEditEntries();
    const selected = { disabled: ui.selection.size === 0 };
    return [
      ...patchSteps(),
      LINE,
      entry('Cut', 'Ctrl+X', cut, selected),
      entry('Copy', 'Ctrl+C', copy, selected),
      entry('Paste', 'Ctrl+V', paste),
      entry('Paste params', 'Ctrl+E', pasteParams, selected),
      entry('Duplicate', 'Ctrl+D', duplicate, selected),
      entry('Delete', 'Delete, Backspace', deleteSelected, selected),
      entry('Select all', 'Ctrl+A', selectAll),
      LINE,
      entry('Add a module…', 'N', addByName),
      entry('Rename module…', 'F2', renameSelected, selected),
      entry('Save as a building block…', '', saveBlock, selected),
      entry('Find a module or param…', '/, F3', find),
    ];
  },
  Patch: () => [
    ...whileInView([
      ...variationEntries(parts.patch.variation),
      LINE,
      entry('Delete unused modules', '', sends({ do: 'deleteUnusedModules', patch: here() })),
      entry('Delete unused cables', '', sends({ do: 'deleteUnusedCables', patch: here() })),
      LINE,
      entry('Learn MIDI controller', 'L', learn),
    ]),
    entry('Send controller snapshot', 'Ctrl+M', sends({ do: 'sendControllers', patch: here() }, 'Snapshot sent.')),
    entry('Run the master clock', 'R', sends({ do: 'toggleClock' }), { checked: parts.performance.running }),
  ],
  View: () => [
    side('Modules', ''),
    side('Library', 'Ctrl+B'),
    side('Banks', 'Ctrl+Shift+B'),
    side('Organiser', ''),
    side('History', ''),
    LINE,
    ...whileInView(viewEntries()),
    LINE,
    entry('Switch between dark and light', '', switchTheme),
  ],
  Help: () => [
    entry('Command palette…', 'P, F1', palette),
    entry('Shortcuts', '?', shortcuts),
    LINE,
    entry('Report a problem…', '', reportProblem),
  ],
  Playing: () => [
    entry("Play from the computer's keys", 'F4', () => {
      letKeysPlay(!parts.sound.keysPlay);
    }),
    entry('All notes off', 'Ctrl+.', allNotesOff),
    entry('Mute', 'F9', toggleMute),
    entry('Start or end a recording', '', toggleRecording),
  ],
  Panes: () => [
    pane('Morphs', ''),
    pane('Pages', 'Ctrl+F', 'Parameter pages'),
    pane('Overview', 'Ctrl+L', 'Parameter overview'),
    pane('Controllers', '', 'MIDI controllers'),
    pane('Patch', 'Ctrl+P, Ctrl+J', 'Patch settings and notes'),
    pane('Performance', 'Ctrl+R'),
    pane('Synth', 'Ctrl+G', 'Synth settings'),
    pane('Sound', '', 'Sound card and MIDI keyboards'),
    pane('Keyboard', 'Ctrl+K'),
    pane('Mutator', 'Ctrl+2'),
    pane('Adjuster', 'Ctrl+3'),
    pane('Review', '', 'Warnings and changes'),
  ],
  Choices: () => [
    entry('Go to the next part of the page', 'Ctrl+F6', () => {
      jump(1);
    }),
    entry('Go to the previous part of the page', 'Ctrl+Shift+F6', () => {
      jump(-1);
    }),
    ...parts.catalog.slots.map((each) => entry(`Slot ${each}`, each, sends({ do: 'focusEnabledSlot', slot: each }))),
    ...range(limits().variations).map((variation) =>
      entry(
        `Variation ${variation + 1}`,
        String(variation + 1),
        sends({ do: 'selectVariation', patch: here(), variation }),
      ),
    ),
  ],
};

export const entriesOf = (name: string): Entry[] => GROUPS[name]?.() ?? [];

export function commands(): Entry[] {
  const flat = (each: Entry): Entry[] =>
    each.entries?.map((inner) => ({ ...inner, label: `${each.label}: ${inner.label}` })) ?? [each];
  return Object.keys(GROUPS)
    .flatMap(entriesOf)
    .filter((each) => each !== LINE)
    .flatMap(flat);
}

function palette(): void {
  choose(
    'Type a command',
    commands()
      .filter((each) => !each.disabled)
      .map((each) => ({ label: each.label, detail: shownKeys(each), run: () => each.run?.() })),
  );
}

const GESTURES = [
  ['Play; change the octave', 'A W S E D…; Z X'],
  ['Choose a slot; a variation', 'A–D; 1–8'],
  ['Step the focused param; by ten', '↑ ↓; PgUp PgDn'],
  ['Step its morph range', 'Ctrl+↑ ↓'],
  ['Type its value', 'Enter'],
  ['Reset it', '0'],
  ['Previous or next control or jack', '← →'],
  ['Go to a neighbouring module', 'Shift+arrows'],
  ['Move the selected modules', 'Alt+arrows'],
  ['Add the focused module to the selection', 'Shift+Enter'],
  ['Make a cable from the focused jack', 'Enter'],
  ['Menu of whatever has the focus', 'M'],
  ['Turn finely', 'Shift+drag'],
  ['Set a morph range', 'Ctrl+drag (Mac: Alt)'],
  ['Carry a param to a knob', 'Alt+drag (Mac: Cmd)'],
  ['Move or pull out the plugs of a jack', 'Ctrl+drag'],
  ['Copy modules', 'Ctrl+drag (Mac: Alt)'],
  ['Cancel a drag, or what is being typed', 'Escape'],
  ['Edit another variation together with this one', 'Shift+click'],
  ['In the Mutator: mutate; randomize; interpolate; cross', 'U; N; I; X'],
  ['Pan; zoom', 'Middle drag; Ctrl+wheel or pinch'],
];

function shortcuts(): void {
  const rows = [
    ...GESTURES,
    ...commands()
      .filter((each) => each.keys && !/^(Slot|Variation) /.test(each.label))
      .map((each) => [each.label, shownKeys(each)]),
  ];
  void modal(
    'Shortcuts',
    ({ close }) =>
      html`<h2>Shortcuts</h2>
        <p class="hint">On a Mac, Cmd does what Ctrl does. While the keys play, each letter needs Shift.</p>
        <dl tabindex="0">
          ${rows.map(
            ([label, keys]) =>
              html`<div>
                <dt>${label}</dt>
                <dd><kbd>${keys}</kbd></dd>
              </div>`,
          )}
        </dl>
        <footer>
          ${button('Close', () => {
            close();
          })}
        </footer>`,
    'shortcuts',
  );
}
