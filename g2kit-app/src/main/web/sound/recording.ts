/** Sound into files: recording what is played, and exporting. */
import type { Kind } from '../core/protocol';
import { here, parts } from '../core/store';
import { toast } from '../ui/dialogs';
import { fileStem } from '../ui/files';
import { act, ask } from '../ui/intents';
import { pick } from '../ui/picker';

/** Audio is seldom kept beside patches, so it has a last folder of its own. */
let lastFolder: string | undefined;

/** Asks for a file again and again, until one is written or the user gives up. Resolves to its path. */
async function saveAudio(
  title: string,
  name: string,
  write: (path: string) => Promise<true | undefined>,
): Promise<string | undefined> {
  for (;;) {
    const typed = await pick(title, 'Save', { name, from: lastFolder });
    if (typed === undefined) return undefined;
    const path = /\.wav$/i.test(typed) ? typed : `${typed}.wav`;
    if (await write(path)) {
      lastFolder = path.replace(/[^/\\]*$/, '');
      return path;
    }
  }
}

export async function toggleRecording(): Promise<void> {
  if (!parts.sound.recording) {
    act({ do: 'startRecording' });
    return;
  }
  const file = await ask({ do: 'stopRecording' });
  if (file !== undefined) await saveTake(file, `${fileStem('patch')} take.wav`);
}

export async function saveTake(file: string, name: string): Promise<void> {
  const saved = await saveAudio('Save the recording', name, (path) => ask({ do: 'keepRecording', file, path }));
  if (saved) toast(`The recording is saved as ${saved}.`);
  else if (parts.sound.unsavedTakes.includes(file)) toast('The recording is kept. You can save it in the Sound pane.');
}

let hasReminded = false;

/** Once for each page, since a reload, a crash or Quit may have come before a take was saved. */
export function remindOfTakes(): void {
  const count = hasReminded ? 0 : parts.sound.unsavedTakes.length;
  hasReminded = true;
  if (count === 1) toast('A recording has not been saved yet. It is in the Sound pane.');
  else if (count > 1) toast(`${count} recordings have not been saved yet. They are in the Sound pane.`);
}

export async function exportAudio(kind: Kind): Promise<void> {
  const patch = here();
  const saved = await saveAudio(`Export the ${kind} as audio`, `${fileStem(kind)}.wav`, (path) =>
    ask({ do: 'exportAudio', patch, kind, path }),
  );
  if (saved) toast(`Exported as ${saved}.`);
}
