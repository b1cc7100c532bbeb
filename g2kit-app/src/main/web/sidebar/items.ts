/** What the lists of the sidebar and the organiser are made of. */
import { html, nothing, type TemplateResult } from 'lit';
import type { BankLocation, Kind, ListLoaded, LoadedView, Slot, SourceRef } from '../core/protocol';
import { parts, redraw, slot } from '../core/store';
import { CachedAnswer } from '../ui/intents';
import { entry, type Entry } from '../ui/menu';
import type { Search } from './search';

export interface Item {
  key: string;
  name: string;
  detail: string;
  /** What a click or Enter does. */
  open: () => void;
  /** A step leads to other rows, as a folder does. */
  look?: 'step' | 'free';
  /** Stands before the name. */
  lead?: string;
  title?: string;
  entries?: () => Entry[];
  preview?: () => void;
  press?: (event: PointerEvent) => void;
  point?: () => void;
  kind?: Kind;
  place?: BankLocation;
  source?: SourceRef;
}

/** A list that can be searched. */
export interface Listing {
  name: string;
  search: Search;
  /** The same array for as long as nothing has changed. */
  items: () => Item[];
  /** The items for what has been typed up to now, if they come from the server. */
  latest?: () => Promise<Item[]>;
  /** What to say when there are none. */
  empty: () => string;
  /** The key of an item that is to get the focus as soon as it is there. */
  wanted?: string;
}

/** Makes a value again only when one of the things that it depends on is another. */
export function memo<T>(): (on: unknown[], make: () => T) => T {
  let last: { on: unknown[]; value: T } | undefined;
  return (on, make) => {
    if (!last || on.some((each, i) => each !== last?.on[i])) last = { on, value: make() };
    return last.value;
  };
}

const PAGE = 200;

/** How many rows of a long list are on show. It starts again whenever the list is another. */
export class Paging {
  private shown = PAGE;
  private subject = '';

  /** One more than is shown, which tells whether there are more. */
  limit(subject: unknown): number {
    const key = JSON.stringify(subject);
    if (key !== this.subject) [this.subject, this.shown] = [key, PAGE];
    return this.shown + 1;
  }

  cut(items: Item[]): Item[] {
    const open = (): void => {
      this.shown += 2 * PAGE;
      redraw();
    };
    return items.length > this.shown
      ? [...items.slice(0, this.shown), { key: 'more', name: 'Show more', detail: '', look: 'step', open }]
      : items;
  }
}

/** For a menu. A performance takes all four slots. */
export const loadEntries = (kind: Kind, load: (into: Slot) => void): Entry[] =>
  kind === 'performance'
    ? [
        entry('Load', '', () => {
          load(slot().slot);
        }),
      ]
    : parts.catalog.slots.map((each) =>
        entry(`Load into slot ${each}`, '', () => {
          load(each);
        }),
      );

const loaded = new CachedAnswer<ListLoaded>();
const counted = memo<number>();
let changes = 0;

/** Says that this tab has loaded or changed something. */
export function changed(): void {
  changes++;
  redraw();
}

/** Is another whenever a slot gets another patch or the banks change. */
export const contentStamp = (): unknown[] => [
  counted([parts.banks], () => ++changes),
  changes,
  parts.performance.slots.map((each) => each.generation),
];

export const marks = (): LoadedView[] | undefined => loaded.get({ do: 'listLoaded' }, contentStamp());

const samePlace = (one?: BankLocation, other?: BankLocation): boolean =>
  one !== undefined && one.kind === other?.kind && one.bank === other.bank && one.location === other.location;

/** The ids of the library are given out again by a scan, so its rows go by their paths. */
const sameSource = (one?: SourceRef, other?: SourceRef): boolean =>
  one !== undefined &&
  one.from === other?.from &&
  one.path === other.path &&
  (one.from === 'library' || one.number === other.number);

/** The badge of an item that is in a slot, if it is. */
export function badge(item: Item, all: LoadedView[] | undefined): TemplateResult | typeof nothing {
  const own = (all ?? []).filter((mark) => samePlace(mark.stored, item.place) || sameSource(mark.source, item.source));
  if (own.length === 0 || item.look) return nothing;
  const slots = own.flatMap((mark) => mark.slot ?? []).join(' ');
  const words = slots ? `Loaded in slot ${slots}` : 'Loaded';
  return html`<b class="loaded" role="img" aria-label=${words} title=${words}>${slots || 'A–D'}</b>`;
}
