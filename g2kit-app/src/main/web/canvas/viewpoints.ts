/** How each slot was last looked at. */
import { AREAS, type CanvasArea } from '../core/areas';
import type { Slot } from '../core/protocol';
import { identity, redraw, slot, ui } from '../core/store';

interface Viewpoint {
  /** The patch that it belongs to. Only the zoom passes to the next one in the slot. */
  of: string;
  zoom: number;
  /** As it was when the slot was left. */
  scroll: Record<CanvasArea, [number, number]>;
  /** Where the bar stood before one area was given all the room. */
  lastSplit: number;
  /** Whether the user has placed the bar, which then stays there even above an empty FX area. */
  isBarPlaced: boolean;
}

const FIRST_ZOOM = ui.zoom;
const kept = new Map<Slot, Viewpoint>();
const fresh = (of: string, zoom: number): Viewpoint => ({
  of,
  zoom,
  scroll: { voice: [0, 0], fx: [0, 0] },
  lastSplit: 0,
  isBarPlaced: false,
});
let current = fresh('', FIRST_ZOOM);

export const viewpoint = (): Viewpoint => current;

/** Has to precede each drawing, while the areas of the last patch are still on the page. */
export function followSlot(): void {
  if (current.of === identity()) return;
  current.zoom = ui.zoom;
  for (const area of AREAS) {
    const view = document.getElementById(area);
    if (view) current.scroll[area] = [view.scrollLeft, view.scrollTop];
  }
  const last = kept.get(slot().slot);
  const next = last?.of === identity() ? last : fresh(identity(), last?.zoom ?? FIRST_ZOOM);
  kept.set(slot().slot, next);
  current = next;
  // The bar that shows the zoom has been drawn already.
  if (ui.zoom !== next.zoom) redraw();
  ui.zoom = next.zoom;
  queueMicrotask(() => {
    for (const area of AREAS)
      if (next.scroll[area].some(Boolean)) document.getElementById(area)?.scrollTo(...next.scroll[area]);
  });
}
