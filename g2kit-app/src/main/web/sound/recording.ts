/** Sound into files: recording what is played, and exporting. */
import type { Kind } from '../core/protocol';
import { here, parts } from '../core/store';
import { toast } from '../ui/dialogs';
import { fileStem } from '../ui/files';
import { act, ask } from '../ui/intents';
import { pick } from '../ui/picker';

export async function toggleRecording(): Promise<void> {
  if (!parts.sound.recording) {
    act({ do: 'startRecording' });
    return;
  }
  const file = await ask({ do: 'stopRecording' });
  if (file === undefined) return;
  const path = await pick('Save the recording', 'Save', { name: `${fileStem('patch')} take.wav` });
  const isMoved = path !== undefined && (await ask({ do: 'keepRecording', file, path }));
  toast(isMoved ? 'The recording is saved.' : `The recording is kept as ${file}.`);
}

export async function exportAudio(kind: Kind): Promise<void> {
  const patch = here();
  const path = await pick(`Export the ${kind} as audio`, 'Export', { name: `${fileStem(kind)}.wav` });
  if (path !== undefined) act({ do: 'exportAudio', patch, kind, path }, 'Exported.');
}
