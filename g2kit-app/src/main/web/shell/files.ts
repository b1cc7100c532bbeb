/** The File menu. */
import { exportPicture } from '../canvas/picture';
import { parts, slot } from '../core/store';
import { exportAudio } from '../sound/recording';
import { open, openFromDevice, save, saveAs } from '../ui/files';
import { act, sends } from '../ui/intents';
import { type Entry, entry, LINE } from '../ui/menu';

export const fileEntries = (): Entry[] => [
  // The slot on show may change while the menu is open.
  entry('New patch', '', () => {
    act({ do: 'newPatch', slot: slot().slot });
  }),
  entry('New performance', '', sends({ do: 'newPerformance' })),
  entry('Open…', 'Ctrl+O', open),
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
  entry('Save patch', 'Ctrl+S', () => save('patch')),
  entry('Save patch as…', 'Ctrl+Shift+S', () => saveAs('patch')),
  entry('Save performance', 'Ctrl+Alt+S', () => save('performance')),
  entry('Save performance as…', '', () => saveAs('performance')),
  LINE,
  entry('Export audio…', '', () => exportAudio('patch')),
  entry('Export audio of the performance…', '', () => exportAudio('performance')),
  entry('Export as a picture', '', exportPicture),
  LINE,
  entry('Quit g2kit', '', sends({ do: 'quit' })),
];
