/** The synth's memory. */
import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { type BankEntry, SLOTS } from '../model';
import { choose, matching, withText } from '../overlay/dialogs';
import { below, type Entry, LINE, menu } from '../overlay/menu';
import { button, select } from '../shell/fields';
import { pick } from '../shell/picker';
import { act, here } from '../socket';
import { parts, range, redraw, slot } from '../store';
import { Search } from './search';

type Kind = BankEntry['kind'];

const PATCH_BANKS = 32;
const BANKS = [...range(PATCH_BANKS, 1).map((n) => ['patch', n] as const), ...range(8, 1).map((n) => ['performance', n] as const)];
const search = new Search('Search the synth');
let shown = 0;

const inBank = (index: number): BankEntry[] => parts.banks.entries.filter((entry) => entry.kind === BANKS[index]?.[0] && parseInt(entry.place) === BANKS[index][1]);

/** The free places of the bank on show come first. */
function choosePlace(title: string, kind: Kind, use: (place: string) => void): void {
  const names = new Map(parts.banks.entries.filter((entry) => entry.kind === kind).map((entry) => [entry.place, entry.name]));
  const rank = (place: string): number => (parseInt(place) === BANKS[shown]?.[1] ? 0 : 2) + Number(names.has(place));
  const places = BANKS.filter((bank) => bank[0] === kind).flatMap(([, bank]) => range(128, 1).map((location) => `${bank}:${location}`)).sort((a, b) => rank(a) - rank(b));
  choose(title, places.map((place) => ({ label: place, detail: names.get(place) ?? 'free', run: () => { use(place); } })));
}

function entries({ kind, place, name }: BankEntry): Entry[] {
  const at = { kind, place };
  return [
    ...(kind === 'patch' ? SLOTS.map((each) => ({ label: `Load into slot ${each}`, run: () => { act('load', { ...at, slot: each }); } })) : [{ label: 'Load', run: () => { act('load', at); } }]),
    LINE,
    { label: kind === 'patch' ? `Store slot ${slot().slot} here` : 'Store the performance here', run: () => { act('store', at, `Stored at ${place}.`); } },
    { label: 'Rename…', run: () => { withText('Name', name, 16, (text) => { act('renameStored', { ...at, name: text }); }); } },
    { label: 'Move to…', run: () => { choosePlace('Move to', kind, (to) => { act('moveStored', { ...at, to }); }); } },
    { label: 'Clear', run: () => { act('clear', at); } },
  ];
}

function row(entry: BankEntry): TemplateResult {
  return html`<div class="row" data-menu @contextmenu=${(event: MouseEvent) => {
    event.preventDefault();
    menu(event, entries(entry));
  }}><button class="grow" @click=${(event: MouseEvent) => { if (event.detail < 2) act('load', { kind: entry.kind, place: entry.place }); }}><small class="place">${entry.place}</small> <span>${entry.name}</span> <small>${entry.kind === 'patch' ? entry.category : 'Performance'}</small></button>
    ${button('⋯', (event) => { menu(below(event.currentTarget), entries(entry)); }, { name: `More for ${entry.place}` })}</div>`;
}

function rows(): unknown {
  const found = search.text ? matching(parts.banks.entries.map((entry) => ({ ...entry, label: entry.name, detail: entry.category })), search.text).slice(0, 200) : inBank(shown);
  return found.length > 0 ? found.map(row) : html`<p class="hint">${!parts.banks.complete ? 'Reading the names…' : search.text ? 'Nothing found.' : 'This bank is empty.'}</p>`;
}

function withFolder(title: string, verb: string, name: string): void {
  void pick(title, verb, 'folder').then((path) => { if (path) act(name, { path }); });
}

export function banks(): TemplateResult {
  const kind = shown < PATCH_BANKS ? 'patch' : 'performance';
  return html`<div class="row">${search.view()}</div>
    ${search.text ? nothing : guard([parts.banks, shown], () => select('', BANKS.map(([own, n], i) => `${own === 'patch' ? 'Bank' : 'Performance bank'} ${n} (${inBank(i).length})`), shown, (index) => {
      shown = index;
      redraw();
    }, { name: 'Bank' }))}
    <div class="list">${guard([parts.banks, shown, search.text], rows)}</div>
    ${button(kind === 'patch' ? `Store slot ${slot().slot}…` : 'Store the performance…', () => {
      const target = here();
      choosePlace('Store at', kind, (place) => { act('store', { ...target, kind, place }, `Stored at ${place}.`); });
    }, { disabled: !parts.banks.complete })}
    <div class="segments">${button('Back up…', () => { withFolder('Make a backup inside this folder', 'Back up', 'backup'); })}${button('Restore…', () => { withFolder('Open the folder of a backup', 'Restore', 'restore'); })}</div>`;
}
