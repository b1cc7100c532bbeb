/** The places or rows of a pane in the organiser, as a list in which several can be selected. */
import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { LoadedView } from '../core/protocol';
import { parts, redraw } from '../core/store';
import { clamp } from '../core/util';
import { below, menu } from '../ui/menu';
import { within } from '../ui/pointer';
import { menuOf } from './arranging';
import { drag, dragRows, hasJustDragged } from './dragging';
import { badge, type Item, marks } from './items';
import { desk, type Pane } from './pane';
import { isLetter, typeInto } from './search';

/** After this pause, a letter starts a new name. */
const TYPING_MILLIS = 1000;
let typed = { text: '', at: 0 };
/** The second click on a folder lands on a row inside it, which must not load. */
let isAfterStep = false;

const indexUnder = (event: Event): number => Number(within(event.target, '[role=option]')?.dataset.index ?? -1);
const withCtrl = (event: MouseEvent | KeyboardEvent): boolean => event.ctrlKey || event.metaKey;

/** Goes to the next name that starts with what is typed. A digit or a space counts only after a letter. */
function jump(pane: Pane, event: KeyboardEvent): boolean {
  const begun = event.timeStamp - typed.at < TYPING_MILLIS ? typed.text : '';
  if (!isLetter(event) && !(begun && event.key.length === 1 && !withCtrl(event) && !event.altKey)) return false;
  const letter = event.key.toLowerCase();
  typed = { text: begun + letter, at: event.timeStamp };
  const items = pane.items();
  const find = (start: string, from: number): number | undefined =>
    items
      .map((_, i) => (from + i) % items.length)
      .find((i) => items[i]?.name.trimStart().toLowerCase().startsWith(start));
  const isRepeated = typed.text.replaceAll(letter, '') === '';
  const found = (begun ? find(typed.text, pane.at) : undefined) ?? (isRepeated ? find(letter, pane.at + 1) : undefined);
  if (found !== undefined) pane.goTo(found, 'only');
  return true;
}

/** How far a key moves the cursor. A bank runs down its columns, so Left and Right go by the length of one. */
function stepOf(pane: Pane, key: string): number | undefined {
  const count = pane.items().length;
  const cells = [...(pane.node?.querySelectorAll<HTMLElement>('[role=option]') ?? [])];
  const rows = cells.filter((cell) => cell.offsetLeft === cells[0]?.offsetLeft).length;
  const page = Math.max(1, Math.floor((pane.node?.clientHeight ?? 0) / (cells[0]?.offsetHeight ?? 1)) - 1);
  const isInLastColumn = Math.floor(pane.at / rows) === Math.floor((count - 1) / rows);
  const [ArrowRight, ArrowLeft] = [isInLastColumn ? 0 : rows, pane.at < rows ? 0 : -rows];
  return { ArrowDown: 1, ArrowUp: -1, ArrowRight, ArrowLeft, PageDown: page, PageUp: -page, Home: -count, End: count }[
    key
  ];
}

function onKey(pane: Pane, event: KeyboardEvent): void {
  const field = pane.node?.parentElement?.querySelector<HTMLInputElement>('input[type=search]');
  if (event.altKey || typeInto(field, event)) return;
  const step = stepOf(pane, event.key);
  if (step !== undefined) {
    const [from, to] = [pane.at, clamp(pane.at + step, 0, pane.items().length - 1)];
    pane.goTo(to, event.shiftKey ? 'extend' : withCtrl(event) || desk.several ? 'keep' : 'only');
    typed.text = '';
    if (parts.sound.previewing && to !== from) pane.cursor?.preview?.();
  } else if (event.key === 'Enter') pane.cursor?.open();
  else if (!jump(pane, event)) {
    if (event.key !== ' ') return;
    pane.goTo(pane.at, 'toggle');
  }
  event.preventDefault();
  pane.reveal();
}

function onPress(pane: Pane, event: PointerEvent): void {
  const index = indexUnder(event);
  const item = pane.items()[index];
  // A finger scrolls the list, except on a handle.
  if (event.button !== 0 || !item || item.look || (event.pointerType === 'touch' && !within(event.target, '.handle')))
    return;
  dragRows(event, () => {
    if (!pane.selection.has(item.key)) pane.goTo(index, 'only');
    return pane.chosen();
  });
}

function onClick(pane: Pane, event: MouseEvent): void {
  const index = indexUnder(event);
  const item = pane.items()[index];
  if (!item || hasJustDragged()) return;
  const adds = withCtrl(event) || (desk.several && !desk.hand);
  typed.text = '';
  pane.goTo(index, event.shiftKey ? (adds ? 'add' : 'extend') : adds ? 'toggle' : 'only');
  if (item.look ? event.detail < 2 : event.detail === 2 && !adds && !event.shiftKey && !isAfterStep) item.open();
  isAfterStep = item.look === 'step';
}

function onMenu(pane: Pane, event: MouseEvent): void {
  event.preventDefault();
  const index = indexUnder(event);
  const key = pane.items()[index]?.key;
  if (key !== undefined) pane.goTo(index, pane.selection.has(key) ? 'keep' : 'only');
  pane.node?.focus({ preventScroll: true });
  menu(key === undefined ? below(pane.nodeAt(pane.at) ?? pane.node) : event, menuOf(pane));
}

function signOf(pane: Pane, index: number): string | undefined {
  const { aim } = drag;
  if (aim?.pane !== pane) return undefined;
  const offset = index - (aim.to.location - 1);
  return offset >= 0 && offset < (/before|after|refused/.test(aim.sign) ? 1 : aim.count) ? aim.sign : undefined;
}

function cell(pane: Pane, item: Item, index: number, at: number, loaded: LoadedView[] | undefined): TemplateResult {
  const isTaken = [...drag.lifted, ...(desk.hand?.items ?? [])].some(({ key }) => key === item.key);
  return html`<div
    role="option"
    id="${pane.id}-${index}"
    class="${item.look ?? ''} ${index === at ? 'cursor' : ''} ${isTaken ? 'taken' : ''}"
    title=${item.title ?? (item.look ? nothing : `${item.name}${item.detail ? `, ${item.detail}` : ''}`)}
    aria-selected=${pane.selection.has(item.key)}
    data-index=${index}
    data-key=${item.key}
    data-sign=${signOf(pane, index) ?? nothing}
  >
    <small class="handle">${item.lead ?? ''}</small>
    <span>${item.look === 'free' ? 'free' : item.name}</span> ${badge(item, loaded)} <small>${item.detail}</small>
  </div>`;
}

export function cells(pane: Pane, name: string): TemplateResult {
  const items = pane.items();
  const { listing } = pane;
  const wanted = items.findIndex(({ key }) => key === listing?.wanted);
  if (listing && wanted >= 0) {
    listing.wanted = undefined;
    pane.goTo(wanted, 'only');
    queueMicrotask(() => {
      pane.reveal();
    });
  }
  const [at, loaded] = [pane.at, marks()];
  const on =
    <E>(handler: (own: Pane, event: E) => void) =>
    (event: E): void => {
      handler(pane, event);
    };
  const onFocus = (): void => {
    desk.active = pane;
    // The keys need something to act on. A click chooses for itself.
    if (pane.selection.size === 0 && pane.node?.matches(':focus-visible')) pane.goTo(pane.at, 'only');
    redraw();
  };
  return html`<div
    id=${pane.id}
    class="cells"
    role="listbox"
    tabindex="0"
    aria-label=${name}
    aria-multiselectable="true"
    aria-activedescendant=${items.length > 0 ? `${pane.id}-${at}` : nothing}
    ?hidden=${items.length === 0}
    data-menu
    @focus=${onFocus}
    @keydown=${on(onKey)}
    @pointerdown=${on(onPress)}
    @click=${on(onClick)}
    @contextmenu=${on(onMenu)}
  >
    <div role="presentation">
      ${guard([items, at, loaded, pane.selection, drag.aim, drag.lifted, desk.hand], () =>
        items.map((item, i) => cell(pane, item, i, at, loaded)),
      )}
    </div>
  </div>`;
}
