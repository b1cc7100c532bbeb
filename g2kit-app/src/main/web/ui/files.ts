/** Opening and saving. */
import type { Kind, PatchId, SlotView, Unsaved } from '../core/protocol';
import { here, isReady, limits, parts, slot } from '../core/store';
import { fileName, need } from '../core/util';
import { announce, toast } from './dialogs';
import { act, ask, saveWith } from './intents';
import { pick } from './picker';
import { within } from './pointer';

/** A field that is being typed in hands over its text, so that it counts as part of the patch. */
function finishTyping(): void {
  within(document.activeElement, 'input, textarea')?.blur();
}

const slotOf = (patch: PatchId): SlotView => need(parts.performance.slots.find((each) => each.slot === patch.slot));

export const fileStem = (kind: Kind, patch = here()): string =>
  (kind === 'patch' ? slotOf(patch) : parts.performance).name.replace(/[/\\:*?"<>|]/g, '_').trim() || 'No name';

export async function open(): Promise<void> {
  const into = slot().slot;
  const path = await pick('Open a patch, performance or DX7 file', 'Open', 'file');
  if (path) act({ do: 'openFile', slot: into, path });
}

/** It names the file, because Ctrl+S writes the patch's or the performance's. */
function sayIsSaved(kind: Kind, patch: PatchId): void {
  const { file } = kind === 'patch' ? slotOf(patch) : parts.performance;
  announce(`Saved the ${kind}${file ? ` in ${fileName(file)}` : ''}.`);
}

/** Resolves to whether it was saved, and so does `saveAs`. */
export async function save(kind: Kind, patch = here()): Promise<boolean> {
  finishTyping();
  // An earlier "Saved." must not stand for this one.
  announce('');
  const saved = await ask({ do: 'save', patch, kind });
  if (saved) sayIsSaved(kind, patch);
  return saved === false ? saveAs(kind, patch) : saved === true;
}

export async function saveAs(kind: Kind, patch = here()): Promise<boolean> {
  finishTyping();
  announce('');
  const [own, whole] = [slotOf(patch).file, parts.performance.file];
  const path = await pick(kind === 'patch' ? `Save the patch in slot ${patch.slot}` : 'Save the performance', 'Save', {
    name: `${fileStem(kind, patch)}.${kind === 'patch' ? 'pch2' : 'prf2'}`,
    beside: kind === 'patch' ? (own ?? whole) : (whole ?? own),
  });
  const saved = path !== undefined && (await ask({ do: 'save', patch, kind, path })) === true;
  if (saved) sayIsSaved(kind, patch);
  return saved;
}

/** The performance goes first, because its file may take care of its patches. */
async function saveAll(documents: Unsaved[]): Promise<boolean> {
  if (documents.some(({ kind }) => kind === 'performance') && !(await save('performance'))) return false;
  for (const document of documents.filter(({ kind }) => kind === 'patch')) {
    const own = slotOf({ slot: document.slot });
    if (own.unsaved && !(await save(own.savedAs, { slot: own.slot, generation: own.generation }))) return false;
  }
  return true;
}

async function base64Of(file: File): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}

/** Nothing for a folder, or for what is too large to drop. */
export async function contentOf(file: File): Promise<string | undefined> {
  if (file.size > limits().fileSize) return undefined;
  return base64Of(file).catch(() => undefined);
}

/** Lists the voices of the DX7 files among these. Resolves to whether there were no others. */
export async function listDx7Files(files: File[]): Promise<boolean> {
  let all = true;
  for (const file of files) {
    const data = await contentOf(file);
    if (!data || !(await ask({ do: 'listDroppedDx7', name: file.name, data }))) all = false;
  }
  return all;
}

/** Several files go into the slots from the first one on. A DX7 file is listed, and takes none. */
async function take(files: File[], first: string): Promise<void> {
  const { slots } = parts.catalog;
  let used = 0;
  finishTyping();
  for (const [i, file] of files.entries()) {
    if (used === slots.length) {
      if (!(await listDx7Files(files.slice(i)))) toast('A G2 holds four patches, so only the first four were opened.');
      return;
    }
    const into = need(slots[(slots.findIndex((each) => each === first) + used) % slots.length]);
    if (file.size > limits().fileSize) toast(`${file.name} is over 1 MiB, which is too large to drop.`, true);
    else if ((await ask({ do: 'openDropped', slot: into, name: file.name, data: await base64Of(file) })) === false)
      continue;
    used++;
  }
}

export function chooseFiles(use: (files: File[]) => void): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
  input.onchange = () => {
    use([...(input.files ?? [])]);
  };
  input.click();
}

export function openFromDevice(): void {
  chooseFiles((files) => void take(files, slot().slot));
}

export function installDrop(): void {
  saveWith(saveAll);
  addEventListener('beforeunload', finishTyping);
  for (const type of ['dragenter', 'dragover'])
    addEventListener(type, (event) => {
      event.preventDefault();
    });
  addEventListener('drop', (event) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    if (isReady())
      void take([...event.dataTransfer.files], within(event.target, '[data-slot]')?.dataset.slot ?? slot().slot);
  });
}
