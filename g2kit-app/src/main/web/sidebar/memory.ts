/** The names in the synth's banks, and what can be done with one place. */
import type { BankLocation, BanksView, Kind, PatchId, SeenPlace, Slot, StoredView } from '../core/protocol';
import { here, limits, parts, redraw, slot } from '../core/store';
import { range } from '../core/util';
import { announce, choose, withText } from '../ui/dialogs';
import { ask, sends } from '../ui/intents';
import { entry, type Entry } from '../ui/menu';
import { changed, type Item, loadEntries } from './items';

export type Bank = Omit<BankLocation, 'location'>;

let taken: BanksView | undefined;
let owner = '';
let known: StoredView[] | undefined;

/** While the names are read again, the last ones stay on show. The server refuses what was meant for a stale one. */
export function stored(): StoredView[] | undefined {
  if (owner !== parts.synth.name) [owner, known] = [parts.synth.name, undefined];
  if (parts.synth.role === 'stand_in') known = undefined;
  else if (parts.banks !== taken && parts.banks.complete) known = parts.banks.entries;
  taken = parts.banks;
  return known;
}

export const whyUnknown = (): string =>
  parts.synth.role === 'stand_in' ? 'The G2 is not connected, so its banks cannot be reached.' : 'Reading the names…';

export function allBanks(): Bank[] {
  const of = (kind: Kind, count: number): Bank[] => range(count, 1).map((bank) => ({ kind, bank }));
  return [...of('patch', limits().patchBanks), ...of('performance', limits().performanceBanks)];
}

const bankOf = ({ kind, bank }: Bank): Bank => ({ kind, bank });
export const sameBank = (one: Bank, other: Bank): boolean => one.kind === other.kind && one.bank === other.bank;
export const inBank = (bank: Bank): StoredView[] => (stored() ?? []).filter(({ place }) => sameBank(place, bank));
export const placeName = ({ bank, location }: BankLocation): string => `${bank}:${location}`;
export const placeKey = (place: BankLocation): string => `${place.kind} ${placeName(place)}`;
export const bankName = ({ kind, bank }: Bank): string => `${kind === 'patch' ? 'Bank' : 'Performance bank'} ${bank}`;
export const bankNames = (): string[] => allBanks().map((each) => `${bankName(each)} (${inBank(each).length})`);
export const counted = (count: number, kind: Kind): string =>
  `${count} ${count === 1 ? kind : kind === 'patch' ? 'patches' : 'performances'}`;

/** The occupied places among some items, as the user sees them now. */
export const seen = (items: Item[]): SeenPlace[] =>
  items.flatMap(({ place, name, look }) => (place && !look ? [{ place, name }] : []));

let changesUnderWay = 0;

/** Meanwhile the places may show a state half way through. */
export const isChanging = (): boolean => changesUnderWay > 0;

/** Waits for a change, and then for the new names of the banks that it concerns. */
export async function settle<T>(change: Promise<T | undefined>, banks: Bank[], said = ''): Promise<T | undefined> {
  changesUnderWay++;
  redraw();
  const result = await change;
  const distinct = banks.filter((bank, i) => banks.findIndex((other) => sameBank(bank, other)) === i);
  for (const bank of result === undefined ? [] : distinct) {
    const entries = await ask({ do: 'readBank', ...bankOf(bank) });
    const others = stored()?.filter(({ place }) => !sameBank(place, bank));
    if (entries && others) known = [...others, ...entries];
  }
  if (result !== undefined && said) announce(said);
  changesUnderWay--;
  changed();
  return result;
}

/** The free places of the bank that is `near` come first. */
export function choosePlace(title: string, near: Bank, use: (place: BankLocation) => void): void {
  const names = new Map(stored()?.map(({ place, name }) => [placeKey(place), name]));
  const rank = (place: BankLocation): number => (place.bank === near.bank ? 0 : 2) + Number(names.has(placeKey(place)));
  const places = allBanks()
    .filter((bank) => bank.kind === near.kind)
    .flatMap((bank) => range(limits().placesPerBank, 1).map((location) => ({ ...bank, location })))
    .sort((a, b) => rank(a) - rank(b));
  choose(
    title,
    places.map((place) => ({
      label: placeName(place),
      detail: names.get(placeKey(place)) ?? 'free',
      run: () => {
        use(place);
      },
    })),
  );
}

export function store(place: BankLocation, patch: PatchId): void {
  void settle(ask({ do: 'storeAt', patch, place }), [place], `Stored at ${placeName(place)}.`);
}

export function storeEntry(place: BankLocation): Entry {
  const patch = here();
  return entry(place.kind === 'patch' ? `Store slot ${patch.slot} here` : 'Store the performance here', '', () => {
    store(place, patch);
  });
}

export function rename(old: SeenPlace): void {
  withText('Name', old.name ?? '', limits().nameLength, (name) => {
    void settle(ask({ do: 'renameStored', stored: old, name }), [old.place], 'Renamed.');
  });
}

export function clear(places: SeenPlace[]): void {
  const banks = places.map(({ place }) => place);
  void settle(ask({ do: 'clearStored', places }), banks, 'Cleared. The organiser can undo it.');
}

export function storedItem({ place, name, category }: StoredView, more: () => Entry[] = () => []): Item {
  const key = placeKey(place);
  const load = (into: Slot): void => {
    void ask({ do: 'loadStored', slot: into, place }).then(changed);
  };
  return {
    key,
    name,
    place,
    kind: place.kind,
    lead: placeName(place),
    detail: place.kind === 'patch' ? category : '',
    open: () => {
      load(slot().slot);
    },
    preview: sends({ do: 'previewStored', row: key, place }),
    entries: () => [...loadEntries(place.kind, load), ...more()],
  };
}
