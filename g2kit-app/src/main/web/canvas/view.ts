/** Where things lie on the canvas, and which part of it is in view. */
import { type Area, AREAS, type Module, type Ref } from '../model';
import { choose } from '../overlay/dialogs';
import type { Point } from '../overlay/menu';
import { COLUMN, ROW } from '../panel/geometry';
import { follow, type Node, under } from '../pointer';
import { act } from '../socket';
import { clamp, drawNow, modules, need, parts, distinctTitle, typeOf, ui, update } from '../store';

export const MARGIN = 10;
/** A splitter position that leaves no room for the FX area on any screen. */
export const ALL_VOICE = 4000;
const LAST_PLACE = 127;

export interface Place { area: Area; column: number; row: number }

export const scroller = (area: Area): HTMLElement => need(document.getElementById(area));
export const sheet = (area: Area): HTMLElement => need(scroller(area).querySelector<HTMLElement>('.sheet'));
export const moduleNode = (area: Area, index: number): HTMLElement | null => document.getElementById(`${area}-${index}`);
export const bottom = (module: Module): number => module.row + typeOf(module).height;

export function extent(area: Area): [number, number] {
  return [Math.max(0, ...modules(area).map((module) => module.column + 1)) * COLUMN, Math.max(0, ...modules(area).map(bottom)) * ROW];
}

export function onSheet(area: Area, at: Point): [number, number] {
  const box = sheet(area).getBoundingClientRect();
  return [(at.clientX - box.left) / ui.zoom, (at.clientY - box.top) / ui.zoom];
}

export function placeAt(area: Area, at: Point): Place {
  const [x, y] = onSheet(area, at);
  return { area, column: clamp(Math.floor(x / COLUMN), 0, LAST_PLACE), row: clamp(Math.floor(y / ROW), 0, LAST_PLACE) };
}

export function placeUnder(event: MouseEvent): Place | undefined {
  const area = under(event, '.area')?.id as Area | undefined;
  return area && placeAt(area, event);
}

/** The point under the pointer, or else the top left corner, stays where it is. */
export function zoomTo(wanted: number, area = ui.area, at?: Point): void {
  const view = scroller(area);
  const box = view.getBoundingClientRect();
  const [x, y] = at ? [at.clientX - box.left, at.clientY - box.top] : [0, 0];
  const zoom = clamp(wanted, 0.25, 3);
  const [left, top] = [((view.scrollLeft + x) * zoom) / ui.zoom - x, ((view.scrollTop + y) * zoom) / ui.zoom - y];
  ui.zoom = zoom;
  drawNow();
  view.scrollTo(left, top);
}

export function zoomToFit(): void {
  const [w, h] = extent(ui.area);
  const view = scroller(ui.area);
  zoomTo(Math.min(1.5, (view.clientWidth - 2 * MARGIN) / w, (view.clientHeight - 2 * MARGIN) / h));
  view.scrollTo(0, 0);
}

export function pan(start: PointerEvent, area: Area): void {
  const view = scroller(area);
  const [left, top] = [view.scrollLeft, view.scrollTop];
  start.preventDefault();
  follow(start, { move: (_, dx, dy) => { view.scrollTo(left - dx, top - dy); } });
}

/** Brings more into view while something is dragged past the edge. */
export function scrollToward(area: Area, at: Point): void {
  const box = scroller(area).getBoundingClientRect();
  const past = (value: number, low: number, high: number): number => clamp(value - clamp(value, low + 12, high - 20), -24, 24);
  const [dx, dy] = [past(at.clientX, box.left, box.right), past(at.clientY, box.top, box.bottom)];
  if (dx || dy) scroller(area).scrollBy(dx, dy);
}

let lastSplit = 0;

export function split(): void {
  act('view', { splitter: lastSplit || Math.round((scroller('voice').offsetHeight + scroller('fx').offsetHeight) * 0.6) });
}

export function showOnly(area: Area): void {
  const splitter = area === 'voice' ? ALL_VOICE : 0;
  if (parts.patch.splitter === splitter) {
    split();
    return;
  }
  if (AREAS.every((each) => scroller(each).offsetHeight > 0)) lastSplit = parts.patch.splitter;
  act('view', { splitter });
  if (ui.area !== area) update({ area, selection: new Set() });
}

export function reveal({ area, module, param }: Omit<Ref, 'param'> & { param?: number }, focus = true): void {
  if (area === 'settings') {
    update({ dock: module === 1 ? 'Morphs' : 'Patch' });
    return;
  }
  const show = (): void => {
    const node = moduleNode(area, module);
    node?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    if (focus) (node?.querySelector<Node>(`[data-ref="${area}:${module}:${param ?? -1}"]`) ?? node)?.focus({ preventScroll: true });
  };
  update({ area, selection: new Set([module]) });
  if (focus && scroller(area).offsetHeight < 3 * ROW) {
    split();
    const grown = new ResizeObserver(() => {
      if (scroller(area).offsetHeight < 3 * ROW) return;
      grown.disconnect();
      show();
    });
    grown.observe(scroller(area));
  } else show();
}

export function find(): void {
  const all = AREAS.flatMap(modules);
  choose('Find a module or param', [
    ...all.map((module) => ({ label: distinctTitle(module), detail: typeOf(module).longName, run: () => { reveal({ area: module.area, module: module.index }); } })),
    ...all.flatMap((module) => typeOf(module).params.map((type, param) => ({
      label: `${distinctTitle(module)} ${type.name}`, detail: module.params[param]?.text, run: () => { reveal({ area: module.area, module: module.index, param }); },
    }))),
  ]);
}
