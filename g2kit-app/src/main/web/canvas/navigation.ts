/** Getting about the canvas by keyboard. */
import type { ModuleView } from '../core/protocol';
import { modules, ui, update } from '../core/store';
import { act } from '../ui/intents';
import { type Node, within } from '../ui/pointer';
import { onSelected } from './actions';
import { jackAt } from './jacks';
import { areaOf, CONTROLS, moduleNode, moduleOf, reveal } from './view';
import { connectByName } from './wiring';

const DIRECTIONS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

function neighbour(from: ModuleView, [dx, dy]: [number, number]): ModuleView | undefined {
  const distance = (to: ModuleView): number => Math.abs(to.column - from.column) * 1000 + Math.abs(to.row - from.row);
  return modules(from.area)
    .filter((to) =>
      dx === 0
        ? to.column === from.column && Math.sign(to.row - from.row) === dy
        : Math.sign(to.column - from.column) === dx,
    )
    .sort((a, b) => distance(a) - distance(b))[0];
}

/** Modules that Shift+Enter has marked stay selected while the focus moves on. */
let marked = new Set<number>();

export function onCanvasKey(keys: string, event: KeyboardEvent): boolean {
  const area = areaOf(event.target);
  if (!area) return false;
  const node = within(event.target, '.module');
  const module = moduleOf(area, node);
  const direction = DIRECTIONS[keys.replace(/^(Shift|Alt)\+/, '')];
  const jack = jackAt(event.target);
  marked = new Set([...marked].filter((index) => ui.selection.has(index)));
  if (jack && keys === 'Enter') {
    void connectByName(area, jack);
  } else if (module && keys === 'Shift+Enter') {
    if (!marked.delete(module.index)) marked.add(module.index);
    update({ selection: new Set([...marked, module.index]) });
  } else if (!direction) {
    return false;
  } else if (keys.startsWith('Alt+')) {
    if (ui.selection.size > 0) act({ do: 'moveModules', ...onSelected(), columns: direction[0], rows: direction[1] });
  } else if (!module || !node) {
    const first = modules(area)[0];
    if (first) reveal({ area, module: first.index });
  } else if (keys.startsWith('Shift+') || direction[0] === 0) {
    const next = neighbour(module, direction) ?? module;
    moduleNode(area, next.index)?.focus();
    update({ selection: new Set([...marked, next.index]) });
  } else {
    const stops = [node, ...node.querySelectorAll<Node>(`${CONTROLS}, [data-jack]`)];
    stops.at((stops.indexOf(event.target as Node) + direction[0]) % stops.length)?.focus();
  }
  return true;
}
