/** Which cables stay bright while the others fade. */
import type { CanvasArea } from '../core/areas';
import type { CableView, JackId } from '../core/protocol';
import { cables, ui } from '../core/store';
import { Preference } from '../ui/preference';
import { onShow, same, touches } from './cables';

export const farCables = new Preference('far-cables', ['bright', 'faded']);

export const isFading = (area: CanvasArea): boolean =>
  farCables.value === 'faded' && ui.area === area && ui.selection.size > 0;

/** Those that end at a selected module, carry one of its outputs, or bring it a signal along a chain. */
export function nearSelection(area: CanvasArea): CableView[] {
  const near = new Set(cables(area).filter((cable) => touches(cable, ui.selection)));
  const nets = new Set([...near].map((cable) => cable.net));
  const unseen = new Set(cables(area).filter((cable) => nets.has(cable.net)));
  const walk = (jack: JackId, path: CableView[], isOurs: boolean): void => {
    if (isOurs || ui.selection.has(jack[0])) path.forEach((cable) => near.add(cable));
    for (const cable of unseen) {
      const next = same(cable.from, jack) ? cable.to : same(cable.to, jack) ? cable.from : undefined;
      if (next && unseen.delete(cable)) walk(next, [...path, cable], isOurs);
    }
  };
  for (const { from } of unseen) if (from[1] === 1) walk(from, [], ui.selection.has(from[0]));
  return onShow(area).filter((cable) => near.has(cable));
}
