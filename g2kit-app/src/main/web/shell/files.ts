/** Opening and saving. */
import { SLOTS } from '../model';
import { announce, toast } from '../overlay/dialogs';
import { within } from '../pointer';
import { act, ask, here } from '../socket';
import { isReady, parts, slot } from '../store';
import { pick } from './picker';

const MAX_FILE = 1 << 20;

/** A field that is being typed in hands over its text, so that it counts as part of the patch. */
function finishTyping(): void {
  within(document.activeElement, 'input, textarea')?.blur();
}

export async function open(): Promise<void> {
  const path = await pick('Open a patch or performance', 'Open', 'file');
  if (path) act('open', { path });
}

export async function save(performance: boolean, anew: boolean): Promise<void> {
  finishTyping();
  const target = { ...here(), performance };
  let saved = anew ? false : await ask<boolean>('save', target);
  if (saved === false) {
    const name = (performance ? parts.performance.name : parts.patch.name).replace(/[/\\:*?"<>|]/g, '_').trim() || 'No name';
    const path = await pick(performance ? 'Save the performance' : 'Save the patch', 'Save', { name: `${name}.${performance ? 'prf2' : 'pch2'}` });
    saved = path !== undefined && await ask<boolean>('save', { ...target, path });
  }
  if (saved) announce('Saved.');
}

/** Several files go into the slots from the first one on. */
async function take(files: File[], first: string): Promise<void> {
  finishTyping();
  for (const [i, file] of files.slice(0, SLOTS.length).entries()) {
    if (file.size > MAX_FILE) {
      toast(`${file.name} is over 1 MiB, so it is no G2 file.`, true);
      continue;
    }
    const bytes = new Uint8Array(await file.arrayBuffer());
    const data = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
    await ask('drop', { slot: SLOTS[(SLOTS.findIndex((each) => each === first) + i) % SLOTS.length], name: file.name, data });
  }
  if (files.length > SLOTS.length) toast('A G2 holds four patches, so only the first four files were opened.');
}

export function openFromDevice(): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
  input.onchange = () => { void take([...input.files ?? []], slot().slot); };
  input.click();
}

export function installDrop(): void {
  addEventListener('beforeunload', finishTyping);
  addEventListener('dragover', (event) => { event.preventDefault(); });
  addEventListener('drop', (event) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    if (isReady()) void take([...event.dataTransfer.files], within(event.target, '[data-slot]')?.dataset.slot ?? slot().slot);
  });
}
