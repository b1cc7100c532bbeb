/** Storing files of the user's own device in a bank. */
import type { BankLocation, Placing, SourceRef } from '../core/protocol';
import { announce } from '../ui/dialogs';
import { contentOf } from '../ui/files';
import { ask } from '../ui/intents';
import { counted, placeName, settle } from './memory';

export const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

/** Resolves to the places that were filled. */
export async function put(
  sources: SourceRef[],
  to: BankLocation,
  placing: Placing,
): Promise<BankLocation[] | undefined> {
  const places = await settle(ask({ do: 'putStored', sources, to, placing }), [to]);
  if (places?.[0]) announce(`Stored ${counted(places.length, to.kind)} at ${placeName(places[0])}.`);
  return places;
}

export async function putFiles(files: File[], to: BankLocation, placing: Placing): Promise<BankLocation[] | undefined> {
  const sources: SourceRef[] = [];
  for (const file of files) {
    // Of a file without content, the server tells among its other findings.
    const number = await ask({ do: 'handOverFile', name: file.name, data: await contentOf(file) });
    if (number === undefined) return undefined;
    sources.push({ from: 'dropped', number, path: '' });
  }
  return sources.length > 0 ? put(sources, to, placing) : undefined;
}
