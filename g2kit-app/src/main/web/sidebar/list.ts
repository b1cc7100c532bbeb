/** The list of a pane in the sidebar. It is one Tab stop, and its rows have up to three buttons each. */
import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { LoadedView } from '../core/protocol';
import { drawNow, parts } from '../core/store';
import { clamp } from '../core/util';
import { previewButton } from '../sound/previews';
import { button } from '../ui/fields';
import { below, menu } from '../ui/menu';
import { within } from '../ui/pointer';
import { roving } from '../ui/roving';
import { badge, type Item, type Listing } from './items';
import { typeInto } from './search';

/** From left to right. */
const COLUMNS = ['.preview', '.grow', '.more'];

const rowsOf = (inside: EventTarget | null): HTMLElement[] => [
  ...(within(inside, 'aside')?.querySelectorAll<HTMLElement>('.list > .row') ?? []),
];
const focusRow = (row: Element | null | undefined, column = '.grow'): void => {
  (row?.querySelector<HTMLElement>(column) ?? row?.querySelector<HTMLElement>('.grow'))?.focus();
};

function onKey(event: KeyboardEvent, listing: Listing): void {
  const [from, row] = [within(event.target, 'button'), within(event.target, '.row')];
  const field = within(row, 'aside')?.querySelector<HTMLInputElement>('input[type=search]');
  if (!from || !row || event.ctrlKey || event.metaKey || event.altKey || typeInto(field, event)) return;
  const rows = rowsOf(row);
  const at = rows.indexOf(row as HTMLElement);
  const columns = COLUMNS.filter((each) => row.querySelector(each));
  const column = columns.findIndex((each) => from.matches(each));
  const page = Math.max(1, Math.floor((row.parentElement?.clientHeight ?? 0) / row.clientHeight) - 1);
  const step = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, Home: -at, End: rows.length }[event.key];
  const side = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
  if (event.key === 'ArrowUp' && at === 0) field?.focus();
  else if (step !== undefined) {
    const to = clamp(at + step, 0, rows.length - 1);
    focusRow(rows[to], columns[column]);
    if (to !== at && (from.matches('.preview') || parts.sound.previewing)) listing.items()[to]?.preview?.();
  } else if (side) focusRow(row, columns[clamp(column + side, 0, columns.length - 1)]);
  else {
    const item = listing.items()[at];
    const command = item?.entries?.().find(({ keys }) => keys === event.key);
    if (!command) return;
    command.run?.();
  }
  event.preventDefault();
}

function row(item: Item, marks: LoadedView[] | undefined): TemplateResult {
  const { entries, preview } = item;
  const mark = badge(item, marks);
  const onClick = (event: MouseEvent): void => {
    // Safari gives a button no focus on a click, and the arrow keys need it.
    within(event.target, 'button')?.focus();
    if (event.detail < 2) item.open();
  };
  const onMenu = (event: MouseEvent): void => {
    event.preventDefault();
    if (entries) menu(event, entries());
  };
  const onMore = (event: MouseEvent): void => {
    if (entries) menu(below(event.currentTarget), entries());
  };
  return html`<div class="row ${item.look ?? ''}" data-key=${item.key} ?data-menu=${!!entries} @contextmenu=${onMenu}>
    <button
      class="grow"
      title=${item.title ?? nothing}
      aria-current=${mark === nothing ? nothing : 'true'}
      @click=${onClick}
      @pointerdown=${item.press}
      @pointerover=${item.point}
    >
      ${item.lead ? html`<small class="place">${item.lead}</small>` : nothing} <span>${item.name}</span> ${mark}
      <small>${item.detail}</small>
    </button>
    ${preview ? previewButton(item.name, item.key, preview) : nothing}
    ${entries ? button('⋯', onMore, { name: `More for ${item.lead ?? item.name}`, look: 'more' }) : nothing}
  </div>`;
}

export function searchField(listing: Listing): TemplateResult {
  const toList = async (field: Element, open: boolean): Promise<void> => {
    const items = open && listing.latest ? await listing.latest() : listing.items();
    const at = items.findIndex((item) => !item.look);
    drawNow();
    focusRow(rowsOf(field)[open ? at : 0]);
    if (open) items[at]?.open();
  };
  return listing.search.view((field, open) => void toList(field, open));
}

export function list(listing: Listing, marks?: LoadedView[]): TemplateResult {
  const items = listing.items();
  const wanted = items.findIndex(({ key }) => key === listing.wanted);
  if (wanted >= 0) {
    listing.wanted = undefined;
    queueMicrotask(() => {
      focusRow(rowsOf(document.querySelector('aside'))[wanted]);
    });
  }
  return html`<div
    class="list"
    role="group"
    aria-label=${listing.name}
    @keydown=${(event: KeyboardEvent) => {
      onKey(event, listing);
    }}
    ${roving({ shape: 'column' })}
  >
    ${guard([items, marks, parts.sound.previewing], () => items.map((item) => row(item, marks)))}
    ${items.some(({ key }) => key !== 'up') ? nothing : html`<p class="hint">${listing.empty()}</p>`}
  </div>`;
}
