/** Opening and saving. */
import type { Kind } from '../core/protocol';
import { here, isReady, limits, parts, slot } from '../core/store';
import { need } from '../core/util';
import { announce, toast } from './dialogs';
import { act, ask } from './intents';
import { pick } from './picker';
import { within } from './pointer';

/** A field that is being typed in hands over its text, so that it counts as part of the patch. */
function finishTyping(): void {
  within(document.activeElement, 'input, textarea')?.blur();
}

export const fileStem = (kind: Kind): string => parts[kind].name.replace(/[/\\:*?"<>|]/g, '_').trim() || 'No name';

export async function open(): Promise<void> {
  const path = await pick('Open a patch or performance', 'Open', 'file');
  if (path) act({ do: 'openFile', slot: slot().slot, path });
}

export async function save(kind: Kind): Promise<void> {
  finishTyping();
  const patch = here();
  // An earlier "Saved." must not stand for this one.
  announce('');
  const saved = await ask({ do: 'save', patch, kind });
  if (saved) announce('Saved.');
  else if (saved === false) await saveAs(kind, patch);
}

export async function saveAs(kind: Kind, patch = here()): Promise<void> {
  finishTyping();
  announce('');
  const path = await pick(`Save the ${kind}`, 'Save', {
    name: `${fileStem(kind)}.${kind === 'patch' ? 'pch2' : 'prf2'}`,
  });
  if (path !== undefined && (await ask({ do: 'save', patch, kind, path }))) announce('Saved.');
}

/** Several files go into the slots from the first one on. */
async function take(files: File[], first: string): Promise<void> {
  const { slots } = parts.catalog;
  finishTyping();
  for (const [i, file] of files.slice(0, slots.length).entries()) {
    if (file.size > limits().fileSize) {
      toast(`${file.name} is over 1 MiB, so it is no G2 file.`, true);
      continue;
    }
    const bytes = new Uint8Array(await file.arrayBuffer());
    const data = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
    const into = need(slots[(slots.findIndex((each) => each === first) + i) % slots.length]);
    await ask({ do: 'openDropped', slot: into, name: file.name, data });
  }
  if (files.length > slots.length) toast('A G2 holds four patches, so only the first four files were opened.');
}

export function openFromDevice(): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
  input.onchange = () => {
    void take([...(input.files ?? [])], slot().slot);
  };
  input.click();
}

export function installDrop(): void {
  addEventListener('beforeunload', finishTyping);
  addEventListener('dragover', (event) => {
    event.preventDefault();
  });
  addEventListener('drop', (event) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    if (isReady())
      void take([...event.dataTransfer.files], within(event.target, '[data-slot]')?.dataset.slot ?? slot().slot);
  });
}
