/** The bar between the areas. */
import { html, type TemplateResult } from 'lit';
import type { CanvasArea } from '../core/areas';
import type { PatchId } from '../core/protocol';
import { here, modules, parts, redraw, ui, update } from '../core/store';
import { clamp } from '../core/util';
import { ROW } from '../panel/geometry';
import { button } from '../ui/fields';
import { ask } from '../ui/intents';
import { follow, within } from '../ui/pointer';
import { ALL_VOICE, scroller, showOnly, split } from './view';
import { viewpoint } from './viewpoints';

export const splitter = (): number => ui.splitter ?? parts.patch.splitter;

/** An empty FX area shrinks to a strip that modules can be dropped on. The patch keeps its own place for the bar. */
export const isFxAStrip = (): boolean =>
  modules('fx').length === 0 && splitter() > 0 && ui.splitter === null && !viewpoint().isBarPlaced;

/** The bar is drawn at its new place at once, or it would jump back until the server answers. */
function place(patch: PatchId, at: number): void {
  viewpoint().isBarPlaced = true;
  update({ splitter: at });
  void ask({ do: 'moveSplitter', patch, splitter: at }).then(() => {
    if (ui.splitter === at) update({ splitter: null });
  });
}

function dragBar(start: PointerEvent): void {
  if (start.button !== 0 || within(start.target, 'button')) return;
  const [from, patch] = [scroller('voice').offsetHeight, here()];
  follow(start, {
    move: (_, __, dy) => {
      update({ splitter: Math.round(clamp(from + dy, 0, ALL_VOICE)) });
    },
    end: () => {
      if (ui.splitter !== null) place(patch, ui.splitter);
    },
    cancel: () => {
      update({ splitter: null });
    },
  });
}

function onKey(event: KeyboardEvent): void {
  const by = { ArrowUp: -ROW, ArrowDown: ROW }[event.key];
  if (!by) return;
  event.preventDefault();
  place(here(), Math.max(0, scroller('voice').offsetHeight + by));
}

function showBoth(): void {
  viewpoint().isBarPlaced = true;
  redraw();
  split();
}

export function bar(): TemplateResult {
  const only = (area: CanvasArea) => (): void => {
    showOnly(area);
  };
  return html`<div class="splitter" @pointerdown=${dragBar}>
    <span
      role="separator"
      tabindex="0"
      aria-label="Bar between the areas"
      aria-valuemin="0"
      aria-valuemax=${Math.max(ALL_VOICE, splitter())}
      aria-valuenow=${splitter()}
      @keydown=${onKey}
      >↑ Voice <small>${modules('voice').length}</small> &ensp; ↓ FX <small>${modules('fx').length}</small></span
    >
    ${button('Voice', only('voice'), { name: 'Only the voice area', pressed: splitter() >= ALL_VOICE })}
    ${button('Both', showBoth, { name: 'Both areas' })}
    ${button('FX', only('fx'), { name: 'Only the FX area', pressed: splitter() === 0 })}
  </div>`;
}
