/** The user's patch folders. */
import { html, nothing, type TemplateResult } from 'lit';
import { SLOTS } from '../model';
import { toast } from '../overlay/dialogs';
import { below, type Entry, LINE, menu } from '../overlay/menu';
import { button } from '../shell/fields';
import { pick } from '../shell/picker';
import { act, ask, Fresh, type Intent } from '../socket';
import { redraw, slot } from '../store';
import { Search } from './search';

interface Found { id: number; name: string; kind: string; category: string; place: string; error?: string }
interface Folders { folders: string[]; count: number; absent: string[] }

const search = new Search('Search names, notes, modules');
const results = new Fresh<Found[]>('search');
let state: Folders | undefined;
let asked = false;
let scans = 0;
let filter = '';

function scan(name: string, members: Intent = {}): void {
  asked = true;
  void ask<Folders>(name, members).then((now) => {
    state = now ?? state;
    scans++;
    redraw();
  });
}

function addFolder(): void {
  void pick('Add a folder to the library', 'Add', 'folder').then((path) => { if (path) scan('addFolder', { path }); });
}

function folderEntries(): Entry[] {
  const only = (label: string, name: string): Entry => ({
    label, checked: filter === name,
    run: () => {
      filter = filter === name ? '' : name;
      redraw();
    },
  });
  return [
    { label: 'Add a folder…', run: addFolder },
    { label: 'Forget a folder', disabled: !state?.folders.length, entries: state?.folders.map((path) => ({ label: path, run: () => { scan('removeFolder', { path }); } })) },
    { label: 'Look for changes', run: () => { scan('rescan'); } },
    LINE, only('Show duplicates', 'duplicates'), only('Show damaged files', 'damaged'),
  ];
}

function row(found: Found): TemplateResult {
  const open = (into = slot().slot): void => {
    if (found.error) toast(`${found.place}: ${found.error}`, true);
    else act('openFound', { slot: into, found: found.id, place: found.place });
  };
  const where = filter ? found.place.split(/[/\\]/).slice(-2).join('/') : found.kind === 'performance' ? 'Performance' : found.category;
  return html`<button data-menu title=${found.place} @click=${(event: MouseEvent) => { if (event.detail < 2) open(); }} @contextmenu=${(event: MouseEvent) => {
    event.preventDefault();
    if (found.kind !== 'performance') menu(event, SLOTS.map((each) => ({ label: `Load into slot ${each}`, run: () => { open(each); } })));
  }}><span>${found.name}</span> <small>${where}</small></button>`;
}

export function library(): TemplateResult {
  if (!asked) scan('rescan');
  const found = results.get({ query: search.text, damaged: filter === 'damaged', duplicates: filter === 'duplicates' }, scans);
  return html`<div class="row">${filter ? html`<p class="grow">${filter === 'damaged' ? 'Damaged files' : 'Duplicates'}</p>` : search.view()}
      ${button('⋯', (event) => { menu(below(event.currentTarget), folderEntries()); }, { name: 'Library folders' })}</div>
    ${state?.absent.map((text) => html`<p class="hint" role="status">${text}</p>`)}
    <div class="list">${found?.map(row)}
      ${state?.folders.length === 0 ? html`<p class="hint">Add the folders where you keep patches. They are read, zip archives too, and never changed.</p>` : found?.length === 0 ? html`<p class="hint">Nothing found.</p>` : nothing}</div>
    ${state?.folders.length === 0 ? button('Add a folder…', addFolder, { look: 'primary' }) : html`<p class="hint">${state ? `${state.count} in the library.` : 'Reading the folders…'} A click loads into slot ${slot().slot}.</p>`}`;
}
