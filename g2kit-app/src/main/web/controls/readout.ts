/** What floats at a control, above all cables: its value, and two buttons for single steps. */
import { html, nothing, render, type TemplateResult } from 'lit';
import { morphName, ui } from '../core/store';
import { clamp } from '../core/util';
import { Hint } from '../ui/hint';
import type { Point } from '../ui/menu';
import { isDragging, type Node, within } from '../ui/pointer';
import { Target } from './target';
import './readout.css';

/** A pointer that only passes over brings up nothing. */
const REST_MILLIS = 150;
const FLASH_MILLIS = 1200;
/** In the units of a panel. */
const SMALL = { w: 24, h: 9 };
/** In pixels, for a finger. */
const LARGE = { w: 88, h: 40 };

/** Screen readers have the control itself, and its arrow keys. */
const layer = document.createElement('div');
const hint = new Hint();
let changing: { node: Node; morphing: boolean } | undefined;
let stepping: { node: Node; isLarge: boolean } | undefined;
let pointedAt: Node | null = null;
let [restTimer, flashTimer] = [0, 0];

const boxOf = (node: Node): DOMRect => (node.querySelector('.hit') ?? node).getBoundingClientRect();

/** The small buttons lie wholly within their control, so that they never take a click from its neighbour. */
function stepperBox(): DOMRect | undefined {
  const scale = stepping && Target.at(stepping.node)?.scale;
  if (!stepping || !scale) return undefined;
  const [box, middle] = [boxOf(stepping.node), scale.left + scale.width / 2];
  if (stepping.isLarge) {
    const [x, y] = [
      clamp(middle - LARGE.w / 2, 0, innerWidth - LARGE.w),
      Math.min(box.bottom + 4, innerHeight - LARGE.h),
    ];
    return new DOMRect(x, y, LARGE.w, LARGE.h);
  }
  const unit = within(stepping.node, '.module') ? ui.zoom : 1.2;
  const [w, h] = [Math.min(SMALL.w * unit, box.width), Math.min(SMALL.h * unit, box.height * 0.45)];
  return new DOMRect(clamp(middle - w / 2, box.left, box.right - w), box.bottom - h, w, h);
}

/** The step of the small button at a point, or 0. They let the pointer through, so that a drag can begin on them. */
export function stepAt({ clientX: x, clientY: y }: Point): number {
  const box = stepping?.isLarge ? undefined : stepperBox();
  if (!box || x < box.left || x > box.right || y < box.top || y > box.bottom) return 0;
  return x < box.left + box.width / 2 ? -1 : 1;
}

function steppers(): TemplateResult | typeof nothing {
  const box = stepperBox();
  if (!box) return nothing;
  const step = (by: number) => (): void => {
    const target = Target.at(stepping?.node ?? null);
    void target?.step(by, target.burstKey());
  };
  return html`<div
    class="steppers ${stepping?.isLarge ? 'large' : ''}"
    style="left:${box.x}px;top:${box.y}px;width:${box.width}px;height:${box.height}px"
  >
    <i class="down" @click=${step(-1)}></i><i class="up" @click=${step(1)}></i>
  </div>`;
}

function wordsOf(target: Target): string {
  if (!changing?.morphing) return `${target.name} ${target.text}`;
  return `${morphName(ui.morphGroup)} morph: ${target.morph?.text ?? 'none'}`;
}

/** Has to follow each drawing of the page, which may have changed the value or moved the control. */
export function drawReadout(): void {
  if (changing?.node.isConnected === false) changing = undefined;
  if (stepping?.node.isConnected === false) stepping = undefined;
  const target = Target.at((changing ?? stepping)?.node ?? null);
  render(
    target
      ? html`<p class="readout">${wordsOf(target)}</p>
          ${steppers()}`
      : nothing,
    layer,
  );
  hint.say(target && changing?.morphing ? wordsOf(target) : '');
  const tag = layer.querySelector('p');
  if (!target || !tag) return;
  const box = boxOf(target.node);
  const scale = target.scale ?? box;
  const x = clamp(scale.left + (scale.width - tag.offsetWidth) / 2, 2, innerWidth - tag.offsetWidth - 2);
  tag.style.translate = `${Math.round(x)}px ${Math.round(Math.max(2, box.top - tag.offsetHeight - 2))}px`;
}

export function offerSteps(node: Node | null, isLarge = false): void {
  clearTimeout(restTimer);
  if (!node && !stepping) return;
  stepping = node && Target.at(node)?.scale ? { node, isLarge } : undefined;
  drawReadout();
}

function forgetPointer(): void {
  pointedAt = null;
  offerSteps(null);
}

/** Shows the value, or the morph range, until `endValue`. */
export function holdValue(node: Node, morphing = false): void {
  clearTimeout(flashTimer);
  if (changing?.node === node && changing.morphing === morphing && !stepping) return;
  changing = { node, morphing };
  forgetPointer();
  drawReadout();
}

export function endValue(): void {
  changing = undefined;
  drawReadout();
}

/** Shows the value, or the morph range, for a moment. */
export function flashValue(node: Node, morphing = false): void {
  clearTimeout(flashTimer);
  changing = { node, morphing };
  flashTimer = window.setTimeout(endValue, FLASH_MILLIS);
  drawReadout();
}

function onMove(event: PointerEvent): void {
  const node = within(event.target, '[data-control]');
  if (event.pointerType === 'touch' || node === pointedAt || isDragging()) return;
  forgetPointer();
  pointedAt = node;
  if (!node) return;
  restTimer = window.setTimeout(() => {
    // Buttons that came up under a press would turn it into a step.
    if (isDragging()) pointedAt = null;
    else offerSteps(node);
  }, REST_MILLIS);
}

export function installReadout(): void {
  layer.setAttribute('aria-hidden', 'true');
  document.body.append(layer);
  addEventListener('pointermove', onMove);
  addEventListener('pointerout', (event) => {
    if (event.pointerType !== 'touch' && !event.relatedTarget) forgetPointer();
  });
  addEventListener(
    'pointerdown',
    (event) => {
      if (stepping?.isLarge && !within(event.target, '.steppers')) forgetPointer();
    },
    true,
  );
  for (const type of ['scroll', 'contextmenu'])
    addEventListener(
      type,
      () => {
        forgetPointer();
        drawReadout();
      },
      true,
    );
}
