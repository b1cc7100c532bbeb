/** The synth's memory. */
import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { matching } from '../core/matching';
import type { BankLocation, Kind, PatchId, StoredView } from '../core/protocol';
import { here, limits, parts, redraw, slot } from '../core/store';
import { need, range } from '../core/util';
import { onListKey, previewButton } from '../sound/previews';
import { choose, withText } from '../ui/dialogs';
import { button, select } from '../ui/fields';
import { act, sends } from '../ui/intents';
import { below, type Entry, LINE, menu } from '../ui/menu';
import { pick } from '../ui/picker';
import { roving } from '../ui/roving';
import { Search } from './search';

type Bank = Omit<BankLocation, 'location'>;

const search = new Search('Search the synth');
/** The index in `allBanks` of the bank on show. */
let shown = 0;

function allBanks(): Bank[] {
  const of = (kind: Kind, count: number): Bank[] => range(count, 1).map((bank) => ({ kind, bank }));
  return [...of('patch', limits().patchBanks), ...of('performance', limits().performanceBanks)];
}

const bankOnShow = (): Bank => need(allBanks()[shown]);
const placeName = ({ bank, location }: BankLocation): string => `${bank}:${location}`;
const inBank = ({ kind, bank }: Bank): StoredView[] =>
  parts.banks.entries.filter(({ place }) => place.kind === kind && place.bank === bank);

/** The free places of the bank on show come first. */
function choosePlace(title: string, kind: Kind, use: (place: BankLocation) => void): void {
  const names = new Map(
    parts.banks.entries.filter(({ place }) => place.kind === kind).map(({ place, name }) => [placeName(place), name]),
  );
  const near = bankOnShow().bank;
  const rank = (place: BankLocation): number => (place.bank === near ? 0 : 2) + Number(names.has(placeName(place)));
  const places = allBanks()
    .filter((bank) => bank.kind === kind)
    .flatMap((bank) => range(limits().placesPerBank, 1).map((location) => ({ ...bank, location })))
    .sort((a, b) => rank(a) - rank(b));
  choose(
    title,
    places.map((place) => ({
      label: placeName(place),
      detail: names.get(placeName(place)) ?? 'free',
      run: () => {
        use(place);
      },
    })),
  );
}

const load = (place: BankLocation, into = slot().slot): void => {
  act({ do: 'loadStored', slot: into, place });
};
const store = (place: BankLocation, patch: PatchId): void => {
  act({ do: 'storeAt', patch, place }, `Stored at ${placeName(place)}.`);
};

function entries({ place, name }: StoredView): Entry[] {
  const isPatch = place.kind === 'patch';
  const patch = here();
  const rename = (text: string): void => {
    act({ do: 'renameStored', place, name: text });
  };
  const move = (to: BankLocation): void => {
    act({ do: 'moveStored', place, to });
  };
  return [
    ...(isPatch
      ? parts.catalog.slots.map((each) => ({
          label: `Load into slot ${each}`,
          run: () => {
            load(place, each);
          },
        }))
      : [
          {
            label: 'Load',
            run: () => {
              load(place);
            },
          },
        ]),
    LINE,
    {
      label: isPatch ? `Store slot ${patch.slot} here` : 'Store the performance here',
      run: () => {
        store(place, patch);
      },
    },
    {
      label: 'Rename…',
      run: () => {
        withText('Name', name, limits().nameLength, rename);
      },
    },
    {
      label: 'Move to…',
      run: () => {
        choosePlace('Move to', place.kind, move);
      },
    },
    { label: 'Clear', run: sends({ do: 'clearStored', place }) },
  ];
}

function row(entry: StoredView): TemplateResult {
  const { place, name, category } = entry;
  const key = `${place.kind} ${placeName(place)}`;
  const onMenu = (event: MouseEvent): void => {
    event.preventDefault();
    menu(event, entries(entry));
  };
  const onClick = (event: MouseEvent): void => {
    if (event.detail < 2) load(place);
  };
  const onMore = (event: MouseEvent): void => {
    menu(below(event.currentTarget), entries(entry));
  };
  return html`<div class="row" data-menu @contextmenu=${onMenu}>
    ${previewButton(name, key, sends({ do: 'previewStored', row: key, place }))}
    <button class="grow" @click=${onClick}>
      <small class="place">${placeName(place)}</small> <span>${name}</span>
      <small>${place.kind === 'patch' ? category : 'Performance'}</small>
    </button>
    ${button('⋯', onMore, { name: `More for ${placeName(place)}` })}
  </div>`;
}

function rows(): unknown {
  const found = search.text
    ? matching(
        parts.banks.entries.map((entry) => ({ ...entry, label: entry.name, detail: entry.category })),
        search.text,
      ).slice(0, 200)
    : inBank(bankOnShow());
  const hint = !parts.banks.complete ? 'Reading the names…' : search.text ? 'Nothing found.' : 'This bank is empty.';
  return found.length > 0 ? found.map(row) : html`<p class="hint">${hint}</p>`;
}

function bankChoice(): TemplateResult {
  const names = allBanks().map(
    (each) => `${each.kind === 'patch' ? 'Bank' : 'Performance bank'} ${each.bank} (${inBank(each).length})`,
  );
  const show = (index: number): void => {
    shown = index;
    redraw();
  };
  return select('', names, shown, show, { name: 'Bank' });
}

function storeButton(): TemplateResult {
  const { kind } = bankOnShow();
  const patch = here();
  const onClick = (): void => {
    choosePlace('Store at', kind, (place) => {
      store(place, patch);
    });
  };
  return button(kind === 'patch' ? `Store slot ${patch.slot}…` : 'Store the performance…', onClick, {
    disabled: !parts.banks.complete,
  });
}

function folderButton(verb: string, title: string, name: 'backUp' | 'restoreBackup'): TemplateResult {
  return button(`${verb}…`, () => {
    void pick(title, verb, 'folder').then((folder) => {
      if (folder) act({ do: name, folder });
    });
  });
}

export function banks(): TemplateResult {
  return html`<div class="row">${search.view()}</div>
    ${search.text ? nothing : guard([parts.banks, shown], bankChoice)}
    <div class="list" @keydown=${onListKey} ${roving({ shape: 'grid' })}>
      ${guard([parts.banks, shown, search.text, parts.sound.previewing], rows)}
    </div>
    ${storeButton()}
    <div class="segments" role="toolbar" aria-label="Backups" ${roving()}>
      ${folderButton('Back up', 'Make a backup inside this folder', 'backUp')}
      ${folderButton('Restore', 'Open the folder of a backup', 'restoreBackup')}
    </div>`;
}
