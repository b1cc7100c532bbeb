/** What g2kit has replaced or cleared. */
import { html, type TemplateResult } from 'lit';
import type { HistoryView, KeptView, ListHistory, Slot, SourceRef } from '../core/protocol';
import { parts, slot } from '../core/store';
import { capitalised } from '../core/util';
import { announce, toast } from '../ui/dialogs';
import { ask, CachedAnswer } from '../ui/intents';
import { entry, LINE } from '../ui/menu';
import { changed, contentStamp, type Item, type Listing, loadEntries, marks, memo, Paging } from './items';
import { list, searchField } from './list';
import { Search } from './search';

const search = new Search('Search the history');
const answers = new CachedAnswer<ListHistory>();
const paging = new Paging();
const remembered = memo<Item[]>();

const request = (): ListHistory => ({ do: 'listHistory', query: search.text, limit: paging.limit(search.text) });
/** A save adds to the history too, and shows only in what is unsaved. */
const answer = (): HistoryView | undefined =>
  answers.get(request(), [
    contentStamp(),
    parts.performance.unsaved,
    parts.performance.slots.map((each) => each.unsaved),
  ]);

/** Resolves to whether they went back. */
export async function putBack(numbers: number[]): Promise<boolean> {
  const done = (await ask({ do: 'putBack', numbers })) === true;
  if (done) announce('Put back.');
  changed();
  return done;
}

function when(time: number): string {
  const date = new Date(time);
  const isToday = date.toDateString() === new Date().toDateString();
  return date.toLocaleString(undefined, isToday ? { timeStyle: 'short' } : { dateStyle: 'medium' });
}

function keptItem({ number, time, fate, name, where, kind, hasSite }: KeptView): Item {
  const source: SourceRef = { from: 'history', number, path: '' };
  const load = (into: Slot): void => {
    if (kind) void ask({ do: 'openSource', slot: into, source }).then(changed);
    else toast(`'${name}' is neither a patch nor a performance. Its menu puts it back.`);
  };
  return {
    key: `kept ${number}`,
    name,
    kind,
    source,
    detail: `${when(time)} · ${fate} · ${where}`,
    title: `Number ${number}. ${capitalised(fate)} on ${new Date(time).toLocaleString()}: ${where}`,
    open: () => {
      load(slot().slot);
    },
    entries: () => [
      ...(kind ? [...loadEntries(kind, load), LINE] : []),
      entry('Put back where it was', '', () => putBack([number]), { disabled: !hasSite }),
    ],
  };
}

const makeItems = (view: HistoryView | undefined): Item[] => paging.cut(view?.entries.map(keptItem) ?? []);

export const historyListing: Listing = {
  name: 'Replaced patches',
  search,
  items: () => {
    const view = answer();
    return remembered([view], () => makeItems(view));
  },
  latest: async () => makeItems(await ask(request())),
  empty: () => (search.text ? 'Nothing found.' : 'Whatever g2kit overwrites or clears is kept here.'),
};

/** What stands above the list, here and in the organiser. */
export const historyHead = (field: TemplateResult): TemplateResult =>
  html`<div class="row">${field}</div>
    ${answer()?.problems.map((text) => html`<p class="hint" role="status">${text}</p>`)}`;

export function history(): TemplateResult {
  return html`${historyHead(searchField(historyListing))}
    <div class="contents history">${list(historyListing, marks())}</div>
    <p class="hint">A click loads into slot ${slot().slot}. The ⋯ menu puts it back where it was.</p>`;
}
