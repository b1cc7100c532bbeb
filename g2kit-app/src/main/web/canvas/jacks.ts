/** Finding jacks, and naming them. */
import type { CanvasArea } from '../core/areas';
import type { CableView, JackId } from '../core/protocol';
import { cables, distinctTitle, moduleAt, modules, typeOf, ui } from '../core/store';
import { clamp } from '../core/util';
import { type Node, within } from '../ui/pointer';
import { same, type Spot, spotOf } from './cables';
import { CONTROLS, moduleNode, onSheet, TITLE } from './view';

export const jackAt = (target: EventTarget | null): JackId | undefined =>
  within(target, '[data-jack]')?.dataset.jack?.split(',').map(Number) as JackId | undefined;
export const jackNode = (area: CanvasArea, jack: JackId): Node | null =>
  moduleNode(area, jack[0])?.querySelector<Node>(`[data-jack="${jack.join()}"]`) ?? null;
export const neighbours = (area: CanvasArea, jack: JackId): JackId[] =>
  cables(area).flatMap(({ from, to }) => (same(from, jack) ? [to] : same(to, jack) ? [from] : []));

/** The cables that carry the signal of a jack. */
export function netAt(area: CanvasArea, jack: JackId): CableView[] {
  const net = cables(area).find(({ from, to }) => same(from, jack) || same(to, jack))?.net;
  return cables(area).filter((cable) => cable.net === net);
}

export function jackWords(area: CanvasArea, [index, output, number]: JackId): string {
  const module = moduleAt(area, index);
  if (!module) return '';
  const name = typeOf(module)[output ? 'outputs' : 'inputs'][number]?.name ?? '';
  return `${distinctTitle(module)} ${name} ${output ? 'output' : 'input'}`;
}

export const allJacks = (area: CanvasArea): JackId[] =>
  modules(area).flatMap((module) =>
    [typeOf(module).inputs, typeOf(module).outputs].flatMap((jacks, side) =>
      jacks.map((_, number): JackId => [module.index, side, number]),
    ),
  );

/** A finger reaches 22 px each way. Far zoomed out it reaches less, or it could never miss a jack. */
export const fingerReach = (): number => clamp(22 / ui.zoom, 10, 32);

/** The spot and the reach are in the units of the sheet. */
export function nearestJack(area: CanvasArea, among: JackId[], [x, y]: Spot, reach: number): JackId | undefined {
  return among
    .map((jack) => {
      const spot = spotOf(area, jack);
      return { jack, distance: spot ? Math.hypot(spot[0] - x, spot[1] - y) : Infinity };
    })
    .filter(({ distance }) => distance <= reach)
    .sort((a, b) => a.distance - b.distance)[0]?.jack;
}

/** The jack that was pressed. A finger also takes one close by, unless it is on a control or a title. */
export function jackReached(area: CanvasArea, event: MouseEvent): JackId | undefined {
  const reaches =
    event instanceof PointerEvent && event.pointerType === 'touch' && !within(event.target, `${CONTROLS}, ${TITLE}`);
  return (
    jackAt(event.target) ??
    (reaches ? nearestJack(area, allJacks(area), onSheet(area, event), fingerReach()) : undefined)
  );
}
