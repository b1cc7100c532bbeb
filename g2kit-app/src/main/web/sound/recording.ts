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
  if (file === undefined) return;
  const saved = await saveAudio('Save the recording', `${fileStem('patch')} take.wav`, (path) =>
    ask({ do: 'keepRecording', file, path }),
  );
  toast(`The recording is ${saved ? 'saved' : 'kept'} as ${saved ?? file}.`);
}

export async function exportAudio(kind: Kind): Promise<void> {
  const patch = here();
  const saved = await saveAudio(`Export the ${kind} as audio`, `${fileStem(kind)}.wav`, (path) =>
    ask({ do: 'exportAudio', patch, kind, path }),
  );
  if (saved) toast(`Exported as ${saved}.`);
}
