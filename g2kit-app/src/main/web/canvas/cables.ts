/** Drawing cables. */
import { nothing, render, svg, type SVGTemplateResult } from 'lit';
import { type Area, type Cable, CABLE_COLORS, type Jack } from '../model';
import { COLUMN, itemsOf, ROW } from '../panel/geometry';
import { act } from '../socket';
import { cables, moduleAt, need, parts, typeOf, ui } from '../store';
import { sheet } from './view';

type Spot = [number, number];

const bit = (color: string): number => 0x40 >> CABLE_COLORS.indexOf(color);
export const isShown = (color: string): boolean => !CABLE_COLORS.includes(color) || (parts.patch.visibleCables & bit(color)) !== 0;
export const toggleColor = (color: string): void => { act('view', { visibleCables: parts.patch.visibleCables ^ bit(color) }); };
export const onShow = (area: Area): Cable[] => cables(area).filter((cable) => !ui.cablesHidden && isShown(cable.color));
export const touches = ({ from, to }: Cable, modules: Set<number>): boolean => modules.has(from[0]) || modules.has(to[0]);
export const same = (one: Jack, other: Jack): boolean => one.join() === other.join();

export function spotOf(area: Area, [index, output, number]: Jack): Spot | undefined {
  const module = moduleAt(area, index);
  const at = module && itemsOf(typeOf(module)).find((item) => item.kind === (output ? 'output' : 'input') && item.index === number);
  return module && at && [module.column * COLUMN + at.x + at.w / 2, module.row * ROW + at.y + at.h / 2];
}

/** From 0 to 1, and the same for a cable until it is shaken. */
const chance = (seed: number): number => Math.abs(Math.sin(seed * 12.9898 + ui.shake * 4.7) * 43758.5) % 1;

export function hang([x1, y1]: Spot, [x2, y2]: Spot, color: string, seed = 0): SVGTemplateResult {
  const length = Math.hypot(x2 - x1, y2 - y1);
  const sag = Math.min(10 + length * 0.16, 64) * (0.6 + 0.8 * chance(seed));
  const sway = (chance(seed + 0.5) - 0.5) * Math.min(length * 0.3, 50);
  const path = `M${x1} ${y1}C${x1 + (x2 - x1) * 0.2 + sway} ${y1 + (y2 - y1) * 0.2 + sag} ${x2 - (x2 - x1) * 0.2 + sway} ${y2 - (y2 - y1) * 0.2 + sag} ${x2} ${y2}`;
  // Orange is striped, so that it differs from red in more than its hue.
  return svg`<g class="cable ${color}"><path class="rim" d=${path} /><path d=${path} />${color === 'orange' ? svg`<path class="stripe" d=${path} />` : nothing}<path class="plugs" d="M${x1} ${y1}h0M${x2} ${y2}h0" /></g>`;
}

export function drawCables(area: Area, list: Cable[], shift: (jack: Jack, spot: Spot) => Spot = (_, spot) => spot): unknown[] {
  return list.map(({ from, to, color }) => {
    const [start, end] = [spotOf(area, from), spotOf(area, to)];
    return start && end ? hang(shift(from, start), shift(to, end), color, from[0] * 31 + to[0] * 7 + to[2]) : nothing;
  });
}

/** The layer for what follows the pointer, so that the rest need not be painted again. */
export function overlay(area: Area, content: unknown): void {
  render(content, need(sheet(area).querySelector<HTMLElement>('.overlay')));
}
