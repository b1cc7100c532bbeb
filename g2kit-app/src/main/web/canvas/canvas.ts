/** The voice and FX areas, and the bar between them. */
import { html, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { drawReadout } from '../controls/readout';
import { identity } from '../core/store';
import { areaView } from './area';
import { dropStaleExplanation } from './explaining';
import { zooming } from './pinching';
import { bar, isFxAStrip, splitter } from './splitter';
import { followSlot } from './viewpoints';

function afterDrawing(): void {
  drawReadout();
  dropStaleExplanation();
}

export function canvas(): TemplateResult {
  followSlot();
  queueMicrotask(afterDrawing);
  return html`<main
    class=${isFxAStrip() ? 'fx-strip' : ''}
    @touchstart=${zooming.touch}
    @touchend=${zooming.touch}
    @touchcancel=${zooming.touch}
    @touchmove=${zooming.touchMove}
    @gesturestart=${zooming.gesture}
    @gesturechange=${zooming.gesture}
    @wheel=${zooming.wheel}
  >
    ${keyed(identity(), areaView('voice', `flex-basis:${splitter()}px`))} ${bar()}
    ${keyed(identity(), areaView('fx', ''))}
  </main>`;
}
