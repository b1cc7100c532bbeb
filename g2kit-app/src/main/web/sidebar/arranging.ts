/** The organiser's commands, for its buttons, its menu and its keys. */
import type { BankListView, BankLocation, NextBankSteps, Placing, SortBy } from '../core/protocol';
import { limits, redraw } from '../core/store';
import { announce, choose, dismissToasts } from '../ui/dialogs';
import { chooseFiles } from '../ui/files';
import { ask, CachedAnswer } from '../ui/intents';
import { entry, type Entry, LINE } from '../ui/menu';
import { pick } from '../ui/picker';
import { put, putFiles } from './files';
import { putBack } from './history';
import type { Item } from './items';
import * as memory from './memory';
import { desk, left, type Pane, PANES, right } from './pane';

const steps = new CachedAnswer<NextBankSteps>();
/** A step of one place has to wait for the one before it, which changes what is selected. */
let nudging: Promise<unknown> = Promise.resolve();

const banksOnShow = (): memory.Bank[] => PANES.flatMap((pane) => pane.bank ?? []);

export const wordsFor = (items: Item[]): string =>
  items.length === 1 ? `'${items[0]?.name ?? ''}'` : memory.counted(items.length, items[0]?.kind ?? 'patch');

/** Selects patches at their new places, unless the user has meanwhile selected others or gone on to another bank. */
export async function arrive(pane: Pane, change: Promise<BankLocation[] | undefined>): Promise<boolean> {
  const before = PANES.map(({ selection }) => selection);
  const places = await change;
  const isUntouched = PANES.every(({ selection }, i) => selection === before[i]);
  if (isUntouched && places?.[0] && pane.bank && memory.sameBank(pane.bank, places[0])) {
    PANES.filter((other) => other.bank).forEach((other) => {
      other.select([]);
    });
    pane.selectPlaces(places);
    pane.reveal();
  }
  return places !== undefined;
}

/** Takes rows of a bank, or of another list, to a place. Resolves to whether that was done. */
export function bring(items: Item[], pane: Pane, to: BankLocation, placing: Placing, copy: boolean): Promise<boolean> {
  const places = memory.seen(items);
  const sources = items.flatMap(({ source }) => source ?? []);
  if (!places[0]) return arrive(pane, put(sources, to, placing));
  const verb = copy ? 'Copied' : { over: 'Moved', swap: 'Swapped', before: 'Inserted', after: 'Inserted' }[placing];
  const moving = ask({ do: 'moveStored', places, to, placing, copy });
  return arrive(pane, memory.settle(moving, [places[0].place, to], `${verb} ${wordsFor(items)}.`));
}

function undoEntry(redo: boolean): Entry {
  const next = steps.get({ do: 'nextBankSteps' });
  const label = redo ? next?.redo : next?.undo;
  const run = async (): Promise<void> => {
    dismissToasts();
    const said = await memory.settle(ask({ do: 'undoBankStep', redo }), banksOnShow());
    if (said) announce(said);
  };
  return entry(`${redo ? 'Redo' : 'Undo'}${label ? `: ${label}` : ''}`, redo ? 'Ctrl+Shift+Z, Ctrl+Y' : 'Ctrl+Z', run, {
    disabled: !label,
  });
}

export const bankSteps = (): Entry[] => [undoEntry(false), undoEntry(true)];

function takeEntry(pane: Pane, copy: boolean): Entry {
  const items = pane.chosen();
  const run = (): void => {
    desk.hand = { items, copy };
    redraw();
  };
  return entry(copy ? 'Copy' : 'Cut', copy ? 'Ctrl+C' : 'Ctrl+X', run, {
    disabled: items.length === 0 || !(copy || pane.bank),
  });
}

function putEntry(pane: Pane, label: string, keys: string, placing: Placing): Entry {
  const [{ hand }, to] = [desk, pane.cursor?.place];
  const run = async (): Promise<void> => {
    if (hand && to && (await bring(hand.items, pane, to, placing, hand.copy)) && desk.hand === hand)
      desk.hand = undefined;
    redraw();
  };
  return entry(label, keys, run, { disabled: !hand || !to || (placing === 'swap' && hand.copy) });
}

function nudge(pane: Pane, by: number): void {
  nudging = nudging.then(() => {
    const items = pane.chosen();
    const first = items[0]?.place;
    const location = (first?.location ?? 0) + by;
    if (!first || location < 1 || location + items.length - 1 > limits().placesPerBank) return false;
    return bring(items, pane, { ...first, location }, 'swap', false);
  });
}

function sortEntries(pane: Pane): Entry[] {
  const [{ bank }, places] = [pane, memory.seen(pane.chosen())];
  if (!bank) return [];
  const orders: SortBy[] = ['name', 'category'];
  const all = pane.items().filter((item) => !item.look);
  const settle = (change: Promise<unknown>): Promise<unknown> => memory.settle(change, [bank], 'Sorted.');
  return [
    ...orders.map((by) => entry(`Sort the bank by ${by}`, '', () => settle(ask({ do: 'sortBank', ...bank, by })))),
    ...orders.map((by) =>
      entry(`Sort the selection by ${by}`, '', () => settle(ask({ do: 'sortStored', places, by })), {
        disabled: places.length < 2,
      }),
    ),
    entry('Close the gaps', '', () => bring(all, pane, { ...bank, location: 1 }, 'over', false), {
      disabled: all.length === 0,
    }),
  ];
}

async function openList(): Promise<void> {
  const path = await pick('Open a bank list (.pchList)', 'Open', 'list');
  const list = path === undefined ? undefined : await ask({ do: 'readBankList', path });
  if (!list) return;
  desk.list = list;
  // A narrow window has no second pane.
  (right.node?.offsetParent ? right : left).show({ is: 'list', list });
}

/** Asks for the bank, and offers the list's own first. */
export function sendList({ path, kind, bank }: BankListView): void {
  const banks = memory.allBanks().filter((each) => each.kind === kind);
  choose(
    'Send the whole list to',
    [...banks.filter((each) => each.bank === bank), ...banks.filter((each) => each.bank !== bank)].map((each) => ({
      label: memory.bankName(each),
      detail: memory.counted(memory.inBank(each).length, kind),
      run: () => {
        void memory.settle(ask({ do: 'sendBankList', path, ...each }), [each], 'Sent the list.').then((done) => {
          if (done) left.show({ is: 'bank', bank: each });
        });
      },
    })),
  );
}

/** Each command for a pane, as things stand now. */
export function commands(pane: Pane): Record<Command, Entry> {
  const places = memory.seen(pane.chosen());
  const [only] = places;
  const step = (label: string, keys: string, by: number): Entry => ({
    label,
    keys,
    disabled: !only,
    run: () => {
      nudge(pane, by);
    },
  });
  return {
    undo: undoEntry(false),
    redo: undoEntry(true),
    cut: takeEntry(pane, false),
    copy: takeEntry(pane, true),
    paste: putEntry(pane, 'Paste', 'Ctrl+V', 'over'),
    swap: putEntry(pane, 'Swap', 'Ctrl+E', 'swap'),
    insert: putEntry(pane, 'Insert', 'Ctrl+I', 'before'),
    append: putEntry(pane, 'Insert after', 'Ctrl+Shift+V', 'after'),
    up: step('Move up', 'Alt+ArrowUp', -1),
    down: step('Move down', 'Alt+ArrowDown', 1),
    rename: {
      label: 'Rename…',
      keys: 'F2',
      disabled: places.length !== 1,
      run: () => {
        if (only) memory.rename(only);
      },
    },
    clear: {
      label: 'Clear',
      keys: 'Delete, Backspace',
      disabled: !only,
      run: () => {
        memory.clear(places);
      },
    },
    all: entry('Select all', 'Ctrl+A', () => {
      pane.select(pane.items().flatMap((item) => (item.look ? [] : item.key)));
    }),
    sort: { label: 'Sort', disabled: !pane.bank, entries: sortEntries(pane) },
    list: entry('Open a bank list…', '', openList),
  };
}

/** What the Edit menu has while the organiser hides the patch. */
export function bankEditEntries(): Entry[] {
  const { undo, redo, cut, copy, paste, swap, insert, rename, clear, all } = commands(desk.active);
  // The server knows whether there is a step, also just after a change.
  const anyStep = [undo, redo].map((each) => ({ ...each, disabled: false }));
  return [...anyStep, LINE, cut, copy, paste, swap, insert, LINE, rename, clear, all];
}

export type Command =
  | 'undo'
  | 'redo'
  | 'cut'
  | 'copy'
  | 'paste'
  | 'swap'
  | 'insert'
  | 'append'
  | 'up'
  | 'down'
  | 'rename'
  | 'clear'
  | 'all'
  | 'sort'
  | 'list';

/** The menu of the item under the cursor. */
export function menuOf(pane: Pane): Entry[] {
  const all = commands(pane);
  const { cursor } = pane;
  const place = cursor?.place;
  const own = [...(cursor?.entries?.() ?? []), ...(cursor?.preview ? [entry('Preview', '', cursor.preview)] : [])];
  const numbers = pane.chosen().flatMap(({ source }) => (source?.from === 'history' ? source.number : []));
  const several = numbers.length > 1 ? [entry(`Put all ${numbers.length} back`, '', () => putBack(numbers))] : [];
  const storing = (to: BankLocation): Entry[] => [
    memory.storeEntry(to),
    entry('Store files from this device here…', '', () => {
      chooseFiles((files) => void arrive(pane, putFiles(files, to, 'over')));
    }),
  ];
  const groups = place
    ? [own, storing(place), [all.cut, all.copy, ...(desk.hand ? [all.paste, all.swap, all.insert, all.append] : [])]]
    : [[...own, ...several], [all.copy]];
  const rest = place ? [all.up, all.down, all.rename, all.clear, all.all, all.sort, all.list] : [all.all, all.list];
  return [...groups, rest]
    .filter((group) => group.length > 0)
    .flatMap((group, i) => (i > 0 ? [LINE, ...group] : group))
    .map((each) => (each.keys ? { ...each, keys: each.keys.replace(/,.*|Arrow/g, '') } : each));
}
