/** Drawing cables. */
import { nothing, render, svg, type SVGTemplateResult } from 'lit';
import type { CanvasArea } from '../core/areas';
import type { CableColor, CableView, JackId } from '../core/protocol';
import { cables, here, identity, moduleAt, parts, typeOf, ui } from '../core/store';
import { need } from '../core/util';
import { COLUMN, itemsOf, ROW } from '../panel/geometry';
import { act } from '../ui/intents';
import { sheet } from './view';

export type Spot = [number, number];

export const isShown = (color: CableColor): boolean => !parts.patch.hiddenCables.includes(color);
export const toggleColor = (color: CableColor): void => {
  act({ do: 'showCables', patch: here(), color, shown: !isShown(color) });
};

const keyOf = ({ from, to }: CableView): string => `${from.join()} ${to.join()}`;
const hiding = new Map<CanvasArea, { choice: string; all: CableView[]; hidden: Set<string> }>();

/** Changes whenever other cables are to be hidden. */
export const hidingChoice = (): string => [identity(), ui.cablesHidden, ...parts.patch.hiddenCables].join();

/** Hiding takes the cables that are there at that moment, so one that is made later does not vanish as it lands. */
function hiddenKeys(area: CanvasArea): Set<string> {
  const [old, choice, all] = [hiding.get(area), hidingChoice(), cables(area)];
  if (old?.choice === choice && old.all === all) return old.hidden;
  const keys = all.filter((cable) => ui.cablesHidden || !isShown(cable.color)).map(keyOf);
  const hidden = new Set(old?.choice === choice ? keys.filter((key) => old.hidden.has(key)) : keys);
  hiding.set(area, { choice, all, hidden });
  return hidden;
}

export function onShow(area: CanvasArea): CableView[] {
  const hidden = hiddenKeys(area);
  return cables(area).filter((cable) => !hidden.has(keyOf(cable)));
}

export function outOfSight(area: CanvasArea): CableView[] {
  const hidden = hiddenKeys(area);
  return cables(area).filter((cable) => hidden.has(keyOf(cable)));
}

export const touches = ({ from, to }: CableView, modules: Set<number>): boolean =>
  modules.has(from[0]) || modules.has(to[0]);
export const same = (one: JackId, other: JackId): boolean => one.every((part, i) => part === other[i]);

export function spotOf(area: CanvasArea, [index, output, number]: JackId): Spot | undefined {
  const module = moduleAt(area, index);
  const at =
    module &&
    itemsOf(typeOf(module)).find((item) => item.kind === (output ? 'output' : 'input') && item.index === number);
  return module && at && [module.column * COLUMN + at.x + at.w / 2, module.row * ROW + at.y + at.h / 2];
}

/** A number from 0 to 1 that looks random, and stays the same for a cable until the cables are shaken. */
const chance = (seed: number): number => Math.abs(Math.sin(seed * 12.9898 + ui.shake * 4.7) * 43758.5) % 1;

export function hang([x1, y1]: Spot, [x2, y2]: Spot, color: string, seed = 0, from?: JackId): SVGTemplateResult {
  const length = Math.hypot(x2 - x1, y2 - y1);
  const sag = Math.min(10 + length * 0.16, 64) * (0.6 + 0.8 * chance(seed));
  const sway = (chance(seed + 0.5) - 0.5) * Math.min(length * 0.3, 50);
  const [dx, dy] = [(x2 - x1) * 0.2, (y2 - y1) * 0.2];
  const path = `M${x1} ${y1}C${x1 + dx + sway} ${y1 + dy + sag} ${x2 - dx + sway} ${y2 - dy + sag} ${x2} ${y2}`;

  // Orange is striped, so that it differs from red in more than its hue.
  const stripe = color === 'orange' ? svg`<path class="stripe" d=${path} />` : nothing;
  return svg`<g class="cable ${color}" data-from=${from?.join() ?? nothing}><path class="rim" d=${path} /><path
    d=${path} />${stripe}<path class="plugs" d="M${x1} ${y1}h0M${x2} ${y2}h0" /></g>`;
}

export function drawCables(
  area: CanvasArea,
  list: CableView[],
  shift: (jack: JackId, spot: Spot) => Spot = (_, spot) => spot,
): unknown[] {
  return list.map(({ from, to, color }) => {
    const [start, end] = [spotOf(area, from), spotOf(area, to)];
    return start && end
      ? hang(shift(from, start), shift(to, end), color, from[0] * 31 + to[0] * 7 + to[2], from)
      : nothing;
  });
}

/** A plug with a bit of cable at each end of cables that are hidden or faded, so that their jacks do not look empty. */
export function drawStubs(area: CanvasArea, list: CableView[]): unknown[] {
  const ends = new Map(list.flatMap(({ from, to, color }) => [from, to].map((jack) => [jack.join(), { jack, color }])));
  return [...ends.values()].map(({ jack, color }) => {
    const at = spotOf(area, jack)?.join(' ');
    return at
      ? svg`<g class="stub ${color}"><path d="M${at}q1 8 7 9" /><path class="plugs" d="M${at}h0" /></g>`
      : nothing;
  });
}

/** The layer for what follows the pointer, so that the rest need not be painted again. */
export function overlay(area: CanvasArea, content: unknown): void {
  render(content, need(sheet(area).querySelector<HTMLElement>('.overlay')));
}
