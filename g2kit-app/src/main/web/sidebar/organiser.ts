/** The bank organiser: two panes over the whole stage, each with a bank or a list of patches to store. */
import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { drawNow, limits, parts, redraw, ui, update } from '../core/store';
import { fileName, need } from '../core/util';
import { chord, isAmong } from '../ui/chords';
import { button, select } from '../ui/fields';
import { below, type Entry, menu } from '../ui/menu';
import { isDragging, within } from '../ui/pointer';
import { roving } from '../ui/roving';
import { type Command, commands, menuOf, sendList, wordsFor } from './arranging';
import { cells } from './cells';
import { onFileDrag } from './dragging';
import { dx7Head } from './dx7';
import { historyHead } from './history';
import type { Listing } from './items';
import { libraryHead } from './library';
import { allBanks, type Bank, bankName, bankNames, inBank, isChanging, stored, whyUnknown } from './memory';
import { desk, left, type Pane, PANES, type Shown } from './pane';
import './organiser.css';

const BUTTONS: Command[] = [
  'undo',
  'redo',
  'cut',
  'copy',
  'paste',
  'swap',
  'insert',
  'rename',
  'clear',
  'sort',
  'list',
];
const LISTED = {
  library: { name: 'Library', head: libraryHead },
  history: { name: 'History', head: historyHead },
  dx7: { name: 'DX7 voices', head: dx7Head },
};
/** The pane of the dock when the organiser opened. Opening another has to bring the stage back. */
let dock = '';

export function organise(bank: Bank): void {
  left.show({ is: 'bank', bank });
  desk.active = left;
  update({ sidebar: 'Organiser' });
}

function close(): void {
  update({ sidebar: 'Banks' });
  drawNow();
  document.querySelector<HTMLElement>('aside [aria-pressed=true]')?.focus();
}

function focusList(): void {
  const { node } = desk.active;
  (node?.offsetParent ? node : document.querySelector<HTMLElement>('.organiser'))?.focus({ preventScroll: true });
}

/** The keys of the patch that are taken here must not reach it, even while they have nothing to do. */
function onKey(event: KeyboardEvent): void {
  if (event.defaultPrevented || within(event.target, 'input') || isDragging()) return;
  const keys = chord(event);
  const all = commands(desk.active);
  const command = Object.values(all).find((each) => isAmong(keys, each.keys));
  if (keys === 'Escape' && !parts.sound.previewing) {
    if (desk.hand) desk.hand = undefined;
    else close();
    redraw();
  } else if (!command || (within(event.target, 'select') && event.altKey)) return;
  // The server knows whether there is a step, also just after a change.
  else if (!event.repeat && (!command.disabled || command === all.undo || command === all.redo)) command.run?.();
  event.preventDefault();
}

function toolButton(name: Command, { label, keys, disabled, entries, run }: Entry): TemplateResult {
  const onClick = (event: Event): void => {
    const at = below(event.currentTarget);
    // The button may be disabled by what it does, and the keys go on in the list.
    focusList();
    if (entries) menu(at, entries);
    else run?.();
  };
  return html`<button
    class=${name === 'list' ? 'open-list' : name}
    title=${keys ? `${label} (${keys.replace(/,.*/, '')})` : nothing}
    aria-haspopup=${entries ? 'menu' : nothing}
    ?disabled=${disabled}
    @click=${onClick}
  >
    ${label.replace(/:.*/, '')}
  </button>`;
}

function toolbar(): TemplateResult {
  const all = commands(desk.active);
  const onMore = (event: Event): void => {
    const at = below(event.currentTarget);
    focusList();
    menu(at, menuOf(desk.active));
  };
  const toggleSeveral = (): void => {
    desk.several = !desk.several;
    redraw();
  };
  return html`<div class="row wrap" role="toolbar" aria-label="Organise" ${roving()}>
    ${BUTTONS.map((name) => toolButton(name, all[name]))} ${button('⋯', onMore, { name: 'More commands' })}
    ${button('Select several', toggleSeveral, { pressed: desk.several })}
    ${button('Done', close, { look: 'primary done' })}
  </div>`;
}

function nameOf(shown: Shown): string {
  if (shown.is === 'list') return fileName(shown.list.path);
  return shown.is === 'bank' ? bankName(shown.bank) : LISTED[shown.is].name;
}

function choice(pane: Pane): TemplateResult {
  const others: Shown[] = [{ is: 'library' }, { is: 'history' }];
  if (parts.dx7Files.length > 0) others.push({ is: 'dx7' });
  if (desk.list) others.push({ is: 'list', list: desk.list });
  const all = [...others, ...allBanks().map((bank): Shown => ({ is: 'bank', bank }))];
  const show = (index: number): void => {
    const shown = need(all[index]);
    // All but a bank have one search each, so the panes trade places rather than both show one.
    if (shown.is !== 'bank') PANES.find((other) => other !== pane && other.shown.is === shown.is)?.show(pane.shown);
    pane.show(shown);
  };
  const at = all.findIndex(
    (each) => each.is === pane.shown.is && (each.is === 'list' || nameOf(each) === nameOf(pane.shown)),
  );
  return select('', [...others.map(nameOf), ...bankNames()], at, show, {
    name: pane === left ? 'Left pane' : 'Right pane',
  });
}

function searchField(pane: Pane, listing: Listing): TemplateResult {
  const toList = async (open: boolean): Promise<void> => {
    const items = open && listing.latest ? await listing.latest() : listing.items();
    const first = open ? items.find((item) => !item.look) : items[0];
    listing.wanted = first?.key;
    drawNow();
    pane.node?.focus();
    if (open) first?.open();
  };
  return listing.search.view((_, open) => void toList(open));
}

function head(pane: Pane): unknown {
  const { shown, listing } = pane;
  if (listing && shown.is !== 'bank' && shown.is !== 'list') return LISTED[shown.is].head(searchField(pane, listing));
  if (shown.is === 'list') {
    const problems = shown.list.problems.join('\n');
    return html`${button('Send the whole list to…', () => {
      sendList(shown.list);
    })}
    ${problems ? html`<p class="hint problems" tabindex="0">${problems}</p>` : nothing}`;
  }
  return shown.is === 'bank' && stored()
    ? html`<small>${limits().placesPerBank - inBank(shown.bank).length} free</small>`
    : nothing;
}

function paneView(pane: Pane): TemplateResult {
  const { shown } = pane;
  const empty = (): string => pane.listing?.empty() ?? (pane.bank ? whyUnknown() : 'Nothing in this list can be used.');
  return html`<div class="pane of-${shown.is} ${pane === desk.active ? 'active' : ''}">
    <div class="head">${guard([shown, desk.list, parts.dx7Files, stored()], () => choice(pane))} ${head(pane)}</div>
    ${cells(pane, nameOf(shown))} ${pane.items().length === 0 ? html`<p class="hint">${empty()}</p>` : nothing}
  </div>`;
}

function advice(): string {
  const { hand } = desk;
  const chosen = desk.active.chosen();
  if (hand) {
    const [taken, ways] = hand.copy ? ['Copied', 'Paste or Insert'] : ['Cut', 'Paste, Swap or Insert'];
    return `${taken}: ${wordsFor(hand.items)}. Choose a place, then ${ways}.`;
  }
  return chosen.length > 1
    ? `${wordsFor(chosen)} selected.`
    : 'Drag onto a free place to move, onto a patch to swap, and between two to insert.';
}

/** `isNew` says that it has only just been opened. */
export function organiser(isNew: boolean): TemplateResult {
  if (isNew) {
    // No key may change a module that cannot be seen.
    Object.assign(ui, { selection: new Set(), param: null });
    dock = ui.dock;
  } else if (ui.dock !== dock && ui.dock) update({ sidebar: 'Banks' });
  queueMicrotask(() => {
    // Without the focus, Ctrl+Z would go to the patch.
    if (isNew || document.activeElement === document.body) focusList();
  });
  return html`<aside
    class="organiser"
    aria-label="Bank organiser"
    tabindex="-1"
    @keydown=${onKey}
    @dragover=${onFileDrag}
    @dragleave=${onFileDrag}
    @drop=${onFileDrag}
  >
    ${toolbar()}
    <div class="panes" aria-busy=${isChanging()}>${PANES.map(paneView)}</div>
    <div class="row">
      <p class="hint grow" role="status">${advice()}</p>
      <small class="used">${stored() && parts.banks.used > 0 ? `Memory: ${parts.banks.used / 10}% used` : ''}</small>
    </div>
  </aside>`;
}
