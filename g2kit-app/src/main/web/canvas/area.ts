/** One of the two areas, which hands each press to the gesture that it begins. */
import { html, nothing, type TemplateResult } from 'lit';
import type { CanvasArea } from '../core/areas';
import type { ModuleView } from '../core/protocol';
import { isSelected, modules, ui, update } from '../core/store';
import { COLUMN, ROW } from '../panel/geometry';
import { pinEntry } from '../sound/scopes';
import { below, LINE, menu } from '../ui/menu';
import { follow, within } from '../ui/pointer';
import { addByName, renameSelected } from './actions';
import { band, dragModules } from './arranging';
import { contents } from './contents';
import { explain } from './explaining';
import { jackNode, jackReached } from './jacks';
import { backgroundMenu, moduleMenu } from './menus';
import { probe, signalAt, stopProbing } from './probing';
import { CONTROLS, extent, MARGIN, moduleOf, pan, placeAt, scroller, TITLE } from './view';
import { dragCable, isWiring, jackMenu } from './wiring';

const NAMES = { voice: 'Voice area', fx: 'FX area' };

function ensureSelected(area: CanvasArea, module: ModuleView | undefined): void {
  if (module && !isSelected(module)) update({ area, selection: new Set([module.index]) });
  else if (ui.area !== area) update({ area, selection: new Set() });
}

/** A finger may be about to scroll or to pinch, so it selects only with a tap. */
function selectByTap(start: PointerEvent, area: CanvasArea, module: ModuleView | undefined): void {
  follow(start, {
    end: (_, moved) => {
      if (!moved) update({ area, selection: new Set(module ? [module.index] : []) });
    },
  });
}

function onPress(area: CanvasArea, event: PointerEvent): void {
  const [module, jack] = [moduleOf(area, event.target), jackReached(area, event)];
  stopProbing();
  if (event.button === 1) pan(event, area);
  else if (event.button !== 0 || within(event.target, CONTROLS) || event.target === scroller(area)) return;
  else if (jack) dragCable(event, area, jack);
  else if (event.pointerType === 'touch' && !within(event.target, TITLE)) selectByTap(event, area, module);
  else if (module) dragModules(event, area, module.index);
  else band(event, area);
}

/** A finger that has taken a jack from beside it must not scroll. */
const holdStill = {
  passive: false,
  handleEvent: (event: TouchEvent): void => {
    if (isWiring() && event.cancelable) event.preventDefault();
  },
};

function onMenu(area: CanvasArea, event: MouseEvent): void {
  if (within(event.target, '[data-control]')) return;
  const [module, jack] = [moduleOf(area, event.target), jackReached(area, event)];
  event.preventDefault();
  ensureSelected(area, module);
  // A menu that a key has opened has no place of the user's choosing, so it is never a cable's.
  const signal =
    jack || event.button === 2 || !module
      ? signalAt(area, jack ? jackNode(area, jack) : event.target, event)
      : undefined;
  const entries = jack ? jackMenu(area, jack) : module ? moduleMenu(module) : backgroundMenu(placeAt(area, event));
  stopProbing();
  menu(event, signal ? [...entries, LINE, pinEntry(signal)] : entries);
}

function onFocus(area: CanvasArea, target: EventTarget | null): void {
  if (within(target, `${CONTROLS}, :focus-visible`)) ensureSelected(area, moduleOf(area, target));
  if (within(target, '[data-jack]:focus-visible')) probe(area, target, below(target));
  explain(area, target);
}

export function areaView(area: CanvasArea, size: string): TemplateResult {
  const [w, h] = extent(area);
  const [roomWidth, roomHeight] = [(w + COLUMN) * ui.zoom, h > 0 ? (h + 8 * ROW) * ui.zoom : 0];
  const leave = (): void => {
    stopProbing();
    explain(area, null);
  };
  return html`<section
    id=${area}
    class="area"
    style=${size}
    aria-label=${NAMES[area]}
    tabindex=${modules(area).length > 0 ? -1 : 0}
    @pointerdown=${(event: PointerEvent) => {
      onPress(area, event);
    }}
    @contextmenu=${(event: MouseEvent) => {
      onMenu(area, event);
    }}
    @touchstart=${holdStill}
    @pointerover=${(event: Event) => {
      explain(area, event.target);
    }}
    @pointermove=${(event: PointerEvent) => {
      probe(area, event.target, event);
    }}
    @scroll=${stopProbing}
    @focusout=${leave}
    @pointerleave=${leave}
    @focusin=${(event: Event) => {
      onFocus(area, event.target);
    }}
    @dblclick=${(event: MouseEvent) => {
      if (within(event.target, TITLE)) renameSelected();
      else if (!moduleOf(area, event.target)) addByName(placeAt(area, event));
    }}
  >
    <div class="room" style="width:${roomWidth}px;height:${roomHeight}px;--column:${COLUMN * ui.zoom}px">
      <div
        class="sheet"
        style="scale:${ui.zoom};left:${MARGIN}px;top:${MARGIN}px;width:${w + COLUMN / 2}px;height:${h + 4 * ROW}px"
      >
        ${contents(area)}
      </div>
      ${
        h === 0
          ? html`<p class="hint empty">
              ${
                area === 'voice'
                  ? 'Drag a module here, or double-click and type its name.'
                  : 'Drag effects here. They run once, on the sum of all voices.'
              }
            </p>`
          : nothing
      }
    </div>
  </section>`;
}
