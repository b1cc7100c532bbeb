/** Finding the jack or the cable whose signal the user points at. */
import type { CanvasArea } from '../core/areas';
import type { JackId } from '../core/protocol';
import { parts } from '../core/store';
import { pointAt, type Signal } from '../sound/scopes';
import type { Point } from '../ui/menu';
import { isDragging, within } from '../ui/pointer';
import { jackAt, jackWords } from './jacks';
import { CONTROLS, onSheet, sheet } from './view';

/** A pointer that only passes over shows nothing. */
const REST_MILLIS = 180;

/** A cable is thin, so the points around the pointer count too. */
const AROUND = [
  [0, 0],
  [3, 0],
  [-3, 0],
  [0, 3],
  [0, -3],
] as const;

let timer = 0;

/** Cables let the pointer through to the knobs below, so the browser cannot say which one it is on. */
function cableAt(area: CanvasArea, at: Point): SVGElement | undefined {
  const [x, y] = onSheet(area, at);
  const paths = [...sheet(area).querySelectorAll<SVGPathElement>('.cables .rim')].reverse();
  for (const [dx, dy] of AROUND) {
    const point = paths[0]?.ownerSVGElement?.createSVGPoint();
    const path = point && paths.find((each) => each.isPointInStroke(Object.assign(point, { x: x + dx, y: y + dy })));
    if (path) return path.closest<SVGElement>('.cable') ?? undefined;
  }
  return undefined;
}

export function signalAt(area: CanvasArea, target: EventTarget | null, at: Point): Signal | undefined {
  if (within(target, CONTROLS)) return undefined;
  const node = within(target, '[data-jack]') ?? cableAt(area, at);
  const jack = jackAt(target) ?? (node?.dataset.from?.split(',').map(Number) as JackId | undefined);
  return jack && { area, jack, name: jackWords(area, jack), color: node?.classList[1] ?? 'white' };
}

export function stopProbing(): void {
  clearTimeout(timer);
  timer = 0;
  pointAt();
}

/** For each move of the pointer, and for a jack that the keyboard has reached. */
export function probe(area: CanvasArea, target: EventTarget | null, at: Point): void {
  if (parts.sound.mode === 'off' || isDragging()) {
    stopProbing();
    return;
  }
  clearTimeout(timer);
  timer = window.setTimeout(() => {
    const signal = signalAt(area, target, at);
    pointAt(signal && { signal, at: { clientX: at.clientX, clientY: at.clientY } });
  }, REST_MILLIS);
}
