/** Where things lie on the canvas, and which part of it is in view. */
import { AREAS, type CanvasArea } from '../core/areas';
import type { GridPlace, ModuleView, ParamRef } from '../core/protocol';
import { distinctTitle, drawNow, here, limits, modules, parts, typeOf, ui, update } from '../core/store';
import { clamp, need } from '../core/util';
import { COLUMN, ROW } from '../panel/geometry';
import { choose } from '../ui/dialogs';
import { act } from '../ui/intents';
import type { Point } from '../ui/menu';
import { follow, type Node, under } from '../ui/pointer';

export const MARGIN = 10;
/** A splitter position that leaves no room for the FX area on any screen. */
export const ALL_VOICE = 4000;

export interface Place extends GridPlace {
  area: CanvasArea;
}

export const scroller = (area: CanvasArea): HTMLElement => need(document.getElementById(area));
export const sheet = (area: CanvasArea): HTMLElement => need(scroller(area).querySelector<HTMLElement>('.sheet'));
export const moduleNode = (area: CanvasArea, index: number): HTMLElement | null =>
  document.getElementById(`${area}-${index}`);
export const bottom = (module: ModuleView): number => module.row + typeOf(module).height;

export function extent(area: CanvasArea): [number, number] {
  return [
    Math.max(0, ...modules(area).map((module) => module.column + 1)) * COLUMN,
    Math.max(0, ...modules(area).map(bottom)) * ROW,
  ];
}

export function onSheet(area: CanvasArea, at: Point): [number, number] {
  const box = sheet(area).getBoundingClientRect();
  return [(at.clientX - box.left) / ui.zoom, (at.clientY - box.top) / ui.zoom];
}

export function placeAt(area: CanvasArea, at: Point): Place {
  const [x, y] = onSheet(area, at);
  return {
    area,
    column: clamp(Math.floor(x / COLUMN), 0, limits().lastPosition),
    row: clamp(Math.floor(y / ROW), 0, limits().lastPosition),
  };
}

export function placeUnder(event: MouseEvent): Place | undefined {
  const area = under(event, '.area')?.id as CanvasArea | undefined;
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

export function pan(start: PointerEvent, area: CanvasArea): void {
  const view = scroller(area);
  const [left, top] = [view.scrollLeft, view.scrollTop];
  start.preventDefault();
  follow(start, {
    move: (_, dx, dy) => {
      view.scrollTo(left - dx, top - dy);
    },
  });
}

/** Brings more into view while something is dragged past the edge. */
export function scrollToward(area: CanvasArea, at: Point): void {
  const box = scroller(area).getBoundingClientRect();
  const past = (value: number, low: number, high: number): number =>
    clamp(value - clamp(value, low + 12, high - 20), -24, 24);
  const [dx, dy] = [past(at.clientX, box.left, box.right), past(at.clientY, box.top, box.bottom)];
  if (dx || dy) scroller(area).scrollBy(dx, dy);
}

let lastSplit = 0;

export function moveSplitter(splitter: number): void {
  act({ do: 'moveSplitter', patch: here(), splitter });
}

export function split(): void {
  moveSplitter(lastSplit || Math.round((scroller('voice').offsetHeight + scroller('fx').offsetHeight) * 0.6));
}

export function showOnly(area: CanvasArea): void {
  const splitter = area === 'voice' ? ALL_VOICE : 0;
  if (parts.patch.splitter === splitter) {
    split();
    return;
  }
  if (AREAS.every((each) => scroller(each).offsetHeight > 0)) lastSplit = parts.patch.splitter;
  moveSplitter(splitter);
  if (ui.area !== area) update({ area, selection: new Set() });
}

export function reveal({ area, module, param }: Omit<ParamRef, 'param'> & { param?: number }, focus = true): void {
  if (area === 'settings') {
    update({ dock: module === 1 ? 'Morphs' : 'Patch' });
    return;
  }
  const show = (): void => {
    const node = moduleNode(area, module);
    node?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    if (focus)
      (node?.querySelector<Node>(`[data-ref="${area}:${module}:${param ?? -1}"]`) ?? node)?.focus({
        preventScroll: true,
      });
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
    ...all.map((module) => ({
      label: distinctTitle(module),
      detail: typeOf(module).longName,
      run: () => {
        reveal({ area: module.area, module: module.index });
      },
    })),
    ...all.flatMap((module) =>
      typeOf(module).params.map((type, param) => ({
        label: `${distinctTitle(module)} ${type.name}`,
        detail: module.params[param]?.text,
        run: () => {
          reveal({ area: module.area, module: module.index, param });
        },
      })),
    ),
  ]);
}
