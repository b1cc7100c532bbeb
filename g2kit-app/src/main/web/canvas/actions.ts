/** What can be done with the selected modules, and adding new ones. */
import type { Module, ModuleType } from '../model';
import { announce, choose, withText } from '../overlay/dialogs';
import { COLUMN, ROW } from '../panel/geometry';
import { act, ask, here, type Intent } from '../socket';
import { drawNow, modules, parts, title, ui, update } from '../store';
import { bottom, moduleNode, type Place, scroller } from './view';

export const selected = (): Module[] => modules(ui.area).filter((module) => ui.selection.has(module.index));
const selection = (): Intent => ({ area: ui.area, modules: [...ui.selection] });

export function onSelection(name: string, members: Intent = {}, said = ''): void {
  act(name, { ...selection(), ...members }, said);
  // The module that has the focus is about to go.
  if (name === 'delete' || name === 'cut') scroller(ui.area).focus({ preventScroll: true });
}

export function selectAll(): void {
  update({ selection: new Set(modules(ui.area).map((module) => module.index)) });
}

/** Below the selection, or else below what is in the first column in view. */
function nextPlace(): Place {
  const area = scroller(ui.area).offsetHeight > 0 ? ui.area : ui.area === 'voice' ? 'fx' : 'voice';
  const chosen = area === ui.area ? selected() : [];
  const column = chosen.length > 0 ? Math.min(...chosen.map((module) => module.column)) : Math.round(scroller(area).scrollLeft / ui.zoom / COLUMN);
  const above = chosen.length > 0 ? chosen : modules(area).filter((module) => module.column === column);
  return { area, column, row: Math.max(above.length > 0 ? 0 : Math.round(scroller(area).scrollTop / ui.zoom / ROW), ...above.map(bottom)) };
}

export async function insert(name: string, members: Intent, place = nextPlace()): Promise<void> {
  const added = await ask<number[]>(name, { ...members, ...place });
  if (added?.[0] === undefined) return;
  Object.assign(ui, { area: place.area, selection: new Set(added) });
  drawNow();
  moduleNode(place.area, added[0])?.focus();
  announce(`Added ${selected().map(title).join(', ')}.`);
}

export const offeredTypes = (): ModuleType[] => parts.catalog.types.filter((type) => !type.hidden);
export const typesOn = (page: string): ModuleType[] => offeredTypes().filter((type) => type.page === page).sort((a, b) => a.order - b.order);
export const offeredPages = (): string[] => parts.catalog.pages.filter((page) => offeredTypes().some((type) => type.page === page));

export function add(type: ModuleType, place?: Place): void {
  void insert('add', { type: type.id, color: ui.color }, place);
}

export function addByName(place?: Place): void {
  choose('Add a module', offeredTypes().map((type) => ({ label: type.name, detail: `${type.longName} · ${type.page}`, run: () => { add(type, place); } })));
}

export const copy = (): void => { onSelection('copy', {}, 'Copied.'); };
export const paste = (place?: Place): void => { void insert('paste', {}, place); };
export const duplicate = (): void => { void insert('duplicate', selection()); };

export function renameSelected(): void {
  const [module] = selected();
  const target = here();
  if (module) withText('Module name', module.name, 16, (name) => { act('renameModule', { ...target, area: module.area, module: module.index, name }); });
}

export function saveBlock(): void {
  const target = { ...here(), ...selection() };
  withText('Name of the building block', '', 40, (name) => {
    void ask('saveBlock', { ...target, name }).then((done) => { if (done) update({ sidebar: 'Modules', blocksSaved: ui.blocksSaved + 1 }); });
  });
}
