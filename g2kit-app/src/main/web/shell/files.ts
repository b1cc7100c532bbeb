/** The File menu. */
import { exportPicture } from '../canvas/picture';
import { here, parts, slot } from '../core/store';
import { exportAudio } from '../sound/recording';
import { open, openFromDevice, save, saveAs } from '../ui/files';
import { act, sends } from '../ui/intents';
import { type Entry, entry, LINE } from '../ui/menu';

export const STARTING_PATCHES = [1, 2];

export function openStartingPatch(number: number): void {
  act({ do: 'openStartingPatch', slot: slot().slot, number });
}

/** A file's name with its folder, which tells two of one name apart. */
const shortened = (path: string): string => /[^/\\]*[/\\][^/\\]*$/.exec(path)?.[0] ?? path;

export const fileEntries = (): Entry[] => [
  // The slot on show may change while the menu is open.
  entry('New patch', '', () => {
    act({ do: 'newPatch', slot: slot().slot });
  }),
  ...STARTING_PATCHES.map((number) =>
    entry(`New from starting patch ${number}`, '', () => {
      openStartingPatch(number);
    }),
  ),
  entry('New performance', '', sends({ do: 'newPerformance' })),
  entry('Open…', 'Ctrl+O', open),
  {
    label: 'Open a recent file',
    disabled: parts.recentFiles.length === 0,
    entries: parts.recentFiles.map((path) =>
      entry(shortened(path), '', () => {
        act({ do: 'openFile', slot: slot().slot, path });
      }),
    ),
  },
  entry('Open from this device…', '', openFromDevice),
  {
    label: 'Open an example',
    entries: parts.catalog.examples.map((name) =>
      entry(name, '', () => {
        act({ do: 'openExample', slot: slot().slot, name });
      }),
    ),
  },
  LINE,
  entry('Save patch', slot().savedAs === 'patch' ? 'Ctrl+S' : '', () => save('patch')),
  entry('Save patch as…', 'Ctrl+Shift+S', () => saveAs('patch')),
  entry('Save performance', slot().savedAs === 'patch' ? 'Ctrl+Alt+S' : 'Ctrl+S, Ctrl+Alt+S', () =>
    save('performance'),
  ),
  entry('Save performance as…', '', () => saveAs('performance')),
  {
    label: 'Save as a starting patch',
    entries: STARTING_PATCHES.map((number) =>
      entry(
        `Init ${number}`,
        '',
        sends({ do: 'saveStartingPatch', patch: here(), number }, `Saved as starting patch ${number}.`),
      ),
    ),
  },
  LINE,
  entry('Export audio…', '', () => exportAudio('patch')),
  entry('Export audio of the performance…', '', () => exportAudio('performance')),
  entry('Export as a picture', '', exportPicture),
  LINE,
  entry('Quit g2kit', '', sends({ do: 'quit' })),
];
