/** One half of the organiser: what it shows, and what is selected in it. */
import type { BankListView, BankLocation, Slot, SourceRef, StoredView } from '../core/protocol';
import { limits, redraw, slot } from '../core/store';
import { range } from '../core/util';
import { ask } from '../ui/intents';
import { dx7Listing } from './dx7';
import { historyListing } from './history';
import { changed, type Item, type Listing, loadEntries, memo } from './items';
import { libraryListing } from './library';
import { type Bank, inBank, placeKey, placeName, stored, storedItem } from './memory';

export type Shown =
  { is: 'bank'; bank: Bank } | { is: 'library' | 'history' | 'dx7' } | { is: 'list'; list: BankListView };

const LISTINGS: Partial<Record<Shown['is'], Listing>> = {
  library: libraryListing,
  history: historyListing,
  dx7: dx7Listing,
};

function bankItems(bank: Bank): Item[] {
  const entries = new Map(inBank(bank).map((each) => [each.place.location, each]));
  return range(limits().placesPerBank, 1).map((location) => {
    const place = { ...bank, location };
    const own = entries.get(location);
    return own
      ? storedItem(own)
      : { key: placeKey(place), name: '', lead: placeName(place), detail: '', look: 'free', place, open: redraw };
  });
}

function listedItem(path: string, { place, name, category }: StoredView): Item {
  const source: SourceRef = { from: 'bank_list', number: place.location, path };
  const load = (into: Slot): void => {
    void ask({ do: 'openSource', slot: into, source }).then(changed);
  };
  return {
    key: `listed ${place.location}`,
    name,
    source,
    kind: place.kind,
    lead: placeName(place),
    detail: category,
    open: () => {
      load(slot().slot);
    },
    entries: () => loadEntries(place.kind, load),
  };
}

export class Pane {
  selection = new Set<string>();
  private cursorKey = '';
  private anchor = '';
  private readonly remembered = memo<Item[]>();

  constructor(
    readonly id: string,
    public shown: Shown,
  ) {}

  get bank(): Bank | undefined {
    return this.shown.is === 'bank' ? this.shown.bank : undefined;
  }

  get listing(): Listing | undefined {
    return LISTINGS[this.shown.is];
  }

  get node(): HTMLElement | null {
    return document.getElementById(this.id);
  }

  show(shown: Shown): void {
    [this.shown, this.selection, this.cursorKey, this.anchor] = [shown, new Set(), '', ''];
    this.node?.scrollTo(0, 0);
    redraw();
  }

  items(): Item[] {
    const { shown } = this;
    return (
      this.listing?.items() ??
      this.remembered([shown, stored()], () => {
        if (shown.is === 'list') return shown.list.entries.map((each) => listedItem(shown.list.path, each));
        return shown.is === 'bank' && stored() ? bankItems(shown.bank) : [];
      })
    );
  }

  private indexOf(key: string): number {
    return Math.max(
      0,
      this.items().findIndex((item) => item.key === key),
    );
  }

  /** The index of the item that the keys act on. */
  get at(): number {
    return this.indexOf(this.cursorKey);
  }

  get cursor(): Item | undefined {
    return this.items()[this.at];
  }

  /** The patches among what is selected. */
  chosen(): Item[] {
    return this.items().filter((item) => this.selection.has(item.key) && !item.look);
  }

  /** Moves the cursor, and says what becomes of the selection. */
  goTo(index: number, how: 'only' | 'toggle' | 'extend' | 'add' | 'keep'): void {
    const items = this.items();
    const key = items[index]?.key;
    if (key === undefined) return;
    const anchor = this.anchor ? this.indexOf(this.anchor) : this.at;
    const span = items.slice(Math.min(anchor, index), Math.max(anchor, index) + 1).map((item) => item.key);
    if (how === 'only') this.selection = new Set([key]);
    else if (how === 'extend') this.selection = new Set(span);
    else if (how === 'add') this.selection = new Set([...this.selection, ...span]);
    else if (how === 'toggle') {
      this.selection = new Set(this.selection);
      if (!this.selection.delete(key)) this.selection.add(key);
    }
    this.anchor = how === 'only' || how === 'toggle' ? key : (items[anchor]?.key ?? key);
    this.cursorKey = key;
    redraw();
  }

  select(keys: string[]): void {
    this.selection = new Set(keys);
    redraw();
  }

  selectPlaces(places: BankLocation[]): void {
    this.goTo((places[0]?.location ?? 1) - 1, 'only');
    this.select(places.map(placeKey));
  }

  nodeAt(index: number): HTMLElement | null {
    return document.getElementById(`${this.id}-${index}`);
  }

  reveal(): void {
    this.nodeAt(this.at)?.scrollIntoView({ block: 'nearest' });
  }
}

export const left = new Pane('left-pane', { is: 'bank', bank: { kind: 'patch', bank: 1 } });
export const right = new Pane('right-pane', { is: 'library' });
export const PANES = [left, right];

/** What both panes share. */
export const desk = {
  active: left,
  /** What has been cut or copied. Nothing changes before it is put down. */
  hand: undefined as { items: Item[]; copy: boolean } | undefined,
  /** Whether a tap adds to the selection, for a hand without a keyboard. */
  several: false,
  /** The bank list that was opened last. */
  list: undefined as BankListView | undefined,
};
