/** Where things lie on the canvas, and which part of it is in view. */
import { AREAS, type CanvasArea, otherArea } from '../core/areas';
import type { GridPlace, ModuleView, ParamRef } from '../core/protocol';
import { distinctTitle, drawNow, here, limits, moduleAt, modules, parts, typeOf, ui, update } from '../core/store';
import { clamp, need } from '../core/util';
import { COLUMN, ROW } from '../panel/geometry';
import { choose } from '../ui/dialogs';
import { act } from '../ui/intents';
import type { Point } from '../ui/menu';
import { follow, type Node, under, within } from '../ui/pointer';
import { viewpoint } from './viewpoints';

export const MARGIN = 10;
/** A splitter position that leaves no room for the FX area on any screen. */
export const ALL_VOICE = 4000;

/** The part of a module by which a finger moves it. */
export const TITLE = '.grip, .title';
/** The parts of a module that answer a press by themselves. */
export const CONTROLS = '[data-control], [data-action]';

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

export const areaOf = (target: EventTarget | null): CanvasArea | undefined =>
  within(target, '.area')?.id as CanvasArea | undefined;
export const areaUnder = (event: MouseEvent): CanvasArea | undefined => areaOf(under(event, '.area'));
export const moduleOf = (area: CanvasArea, target: EventTarget | null): ModuleView | undefined =>
  moduleAt(area, Number(within(target, '.module')?.dataset.index));

export function placeUnder(event: MouseEvent): Place | undefined {
  const area = areaUnder(event);
  return area && placeAt(area, event);
}

/** Zooms, and scrolls so that a spot of the sheet lies at a point of the screen. */
export function zoomAround(wanted: number, area: CanvasArea, [x, y]: [number, number], at: Point): void {
  const [view, other] = [scroller(area), scroller(otherArea(area))];
  const box = view.getBoundingClientRect();
  const zoom = clamp(wanted, 0.25, 3);
  const [left, top] = [(other.scrollLeft * zoom) / ui.zoom, (other.scrollTop * zoom) / ui.zoom];
  ui.zoom = zoom;
  drawNow();
  view.scrollTo(x * zoom + MARGIN - (at.clientX - box.left), y * zoom + MARGIN - (at.clientY - box.top));
  other.scrollTo(left, top);
}

/** The point under the pointer, or else the top left corner, stays where it is. */
export function zoomTo(wanted: number, area = ui.area, at?: Point): void {
  const box = scroller(area).getBoundingClientRect();
  const point = at ?? { clientX: box.left + MARGIN, clientY: box.top + MARGIN };
  zoomAround(wanted, area, onSheet(area, point), point);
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
    cancel: () => {
      view.scrollTo(left, top);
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

function moveSplitter(splitter: number): void {
  act({ do: 'moveSplitter', patch: here(), splitter });
}

export function split(): void {
  moveSplitter(
    viewpoint().lastSplit || Math.round((scroller('voice').offsetHeight + scroller('fx').offsetHeight) * 0.6),
  );
}

export function showOnly(area: CanvasArea): void {
  const splitter = area === 'voice' ? ALL_VOICE : 0;
  if (parts.patch.splitter === splitter) {
    split();
    return;
  }
  if (AREAS.every((each) => scroller(each).offsetHeight > 0)) viewpoint().lastSplit = parts.patch.splitter;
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
