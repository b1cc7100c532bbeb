/** A large patch appears sooner if the panels that are out of view are built afterwards, a few in each frame. */
import type { CanvasArea } from '../core/areas';
import type { ModuleView } from '../core/protocol';
import { identity, isSelected, modules, redraw, ui } from '../core/store';
import { COLUMN, ROW } from '../panel/geometry';
import { bottom } from './view';
import { viewpoint } from './viewpoints';

const PER_FRAME = 12;
const built = new Map<CanvasArea, { of: string; indexes: Set<number> }>();

/** The modules that have a panel in this frame. */
export function withPanels(area: CanvasArea): Set<number> {
  const old = built.get(area);
  const [left, top] = viewpoint().scroll[area];
  const inView = (module: ModuleView): boolean =>
    module.column * COLUMN * ui.zoom < left + innerWidth &&
    (module.column + 1) * COLUMN * ui.zoom > left &&
    module.row * ROW * ui.zoom < top + innerHeight &&
    bottom(module) * ROW * ui.zoom > top;
  const isNew = old?.of !== identity();
  const indexes = isNew ? new Set<number>() : old.indexes;
  const waiting = modules(area).filter((module) => !indexes.has(module.index));
  const now = waiting.filter((module, i) => inView(module) || isSelected(module) || (!isNew && i < PER_FRAME));
  now.forEach((module) => indexes.add(module.index));
  built.set(area, { of: identity(), indexes });
  if (now.length < waiting.length) setTimeout(redraw, isNew ? 100 : 0);
  return indexes;
}
