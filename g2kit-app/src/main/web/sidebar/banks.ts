/** The synth's memory in the sidebar: one bank, or what a search finds in all. */
import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { matching } from '../core/matching';
import type { BankLocation, StoredView } from '../core/protocol';
import { here, limits, redraw } from '../core/store';
import { need } from '../core/util';
import { button, select } from '../ui/fields';
import { chooseFiles } from '../ui/files';
import { act, ask } from '../ui/intents';
import { below, entry, type Entry, LINE, menu } from '../ui/menu';
import { pick } from '../ui/picker';
import { within } from '../ui/pointer';
import { roving } from '../ui/roving';
import { hasFiles, putFiles } from './files';
import { type Item, type Listing, marks, memo, Paging } from './items';
import { list, searchField } from './list';
import * as memory from './memory';
import { organise } from './organiser';
import { Search } from './search';

const search = new Search('Search the synth');
const paging = new Paging();
const remembered = memo<Item[]>();
/** The index in `allBanks` of the bank on show. */
let shown = 0;
/** Where the last backup went. */
let backups: string | undefined;

const bankOnShow = (): memory.Bank => need(memory.allBanks()[shown]);

function placeEntries({ place, name }: StoredView): Entry[] {
  const move = (to: BankLocation): void => {
    const moving = ask({ do: 'moveStored', places: [{ place, name }], to, placing: 'over', copy: false });
    void memory.settle(moving, [place, to], `Moved to ${memory.placeName(to)}.`);
  };
  return [
    LINE,
    memory.storeEntry(place),
    entry('Rename…', 'F2', () => {
      memory.rename({ place, name });
    }),
    entry('Move to…', '', () => {
      memory.choosePlace('Move to', place, move);
    }),
    entry('Clear', 'Delete', () => {
      memory.clear([{ place, name }]);
    }),
  ];
}

/** One row stands for a run of free places. */
function freeItem(first: number, last: number): Item[] {
  const place = { ...bankOnShow(), location: first };
  const open = (): void => {
    menu(below(document.activeElement), [
      memory.storeEntry(place),
      entry('Store files from this device here…', '', () => {
        chooseFiles((files) => void putFiles(files, place, 'over'));
      }),
    ]);
  };
  const name = first === last ? 'free' : `free, up to ${place.bank}:${last}`;
  const lead = memory.placeName(place);
  return first > last ? [] : [{ key: memory.placeKey(place), name, lead, detail: '', look: 'free', place, open }];
}

function makeItems(all: StoredView[]): Item[] {
  const item = (each: StoredView): Item => memory.storedItem(each, () => placeEntries(each));
  if (search.text) {
    const labelled = all.map((each) => ({
      ...each,
      label: each.name,
      detail: `${each.place.kind === 'patch' ? each.category : 'Performance'} ${memory.placeName(each.place)}`,
    }));
    const found = matching(labelled, search.text).slice(0, paging.limit(search.text));
    return paging.cut(
      found.map((each) => (each.place.kind === 'patch' ? item(each) : { ...item(each), detail: 'Performance' })),
    );
  }
  const own = memory.inBank(bankOnShow());
  return [
    ...own.flatMap((each, i) => [
      ...freeItem((own[i - 1]?.place.location ?? 0) + 1, each.place.location - 1),
      item(each),
    ]),
    ...freeItem((own.at(-1)?.place.location ?? 0) + 1, limits().placesPerBank),
  ];
}

const listing: Listing = {
  name: 'Places',
  search,
  items: () => {
    const all = memory.stored();
    return remembered([all, shown, search.text, paging.limit(search.text)], () => (all ? makeItems(all) : []));
  },
  empty: () => (memory.stored() ? 'Nothing found.' : memory.whyUnknown()),
};

/** Files that are dropped on a row go to its place and the following ones, and not into a slot. */
function onDrag(event: DragEvent): void {
  const row = within(event.target, '.list > .row');
  const place = listing.items().find(({ key }) => key === row?.dataset.key)?.place;
  if (!row || !place || !hasFiles(event)) return;
  row.classList.toggle('aimed', event.type === 'dragover');
  if (event.type !== 'drop') return;
  event.preventDefault();
  event.stopPropagation();
  void putFiles([...(event.dataTransfer?.files ?? [])], place, 'over');
}

function bankChoice(): TemplateResult {
  const show = (index: number): void => {
    shown = index;
    redraw();
  };
  return select('', memory.bankNames(), shown, show, { name: 'Bank' });
}

function storeButton(): TemplateResult {
  const onClick = (): void => {
    const patch = here();
    memory.choosePlace('Store at', bankOnShow(), (place) => {
      memory.store(place, patch);
    });
  };
  const label = bankOnShow().kind === 'patch' ? `Store slot ${here().slot}…` : 'Store the performance…';
  return button(label, onClick, { disabled: !memory.stored() });
}

function folderButton(verb: string, title: string, name: 'backUp' | 'restoreBackup'): TemplateResult {
  return button(`${verb}…`, () => {
    void pick(title, verb, name === 'backUp' ? 'destination' : 'folder', backups).then((folder) => {
      if (name === 'backUp') backups = folder ?? backups;
      if (folder) act({ do: name, folder });
    });
  });
}

export function banks(): TemplateResult {
  const onOrganise = (): void => {
    organise(bankOnShow());
  };
  return html`<div class="row">${searchField(listing)}</div>
    ${search.text ? nothing : guard([memory.stored(), shown], bankChoice)}
    <div class="contents" @dragover=${onDrag} @dragleave=${onDrag} @drop=${onDrag}>${list(listing, marks())}</div>
    <div class="actions" role="toolbar" aria-label="Banks" ${roving({ shape: 'grid' })}>
      ${storeButton()} ${button('Organise…', onOrganise)}
      ${folderButton('Back up', 'Make a backup inside this folder', 'backUp')}
      ${folderButton('Restore', 'Open the folder of a backup', 'restoreBackup')}
    </div>`;
}
