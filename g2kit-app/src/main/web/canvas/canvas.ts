/** The voice and FX areas, and the bar between them. */
import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { keyed } from 'lit/directives/keyed.js';
import { repeat } from 'lit/directives/repeat.js';
import { styleMap } from 'lit/directives/style-map.js';
import type { CanvasArea } from '../core/areas';
import { previewsOn } from '../core/previews';
import type { ModuleView } from '../core/protocol';
import {
  cables,
  here,
  identity,
  isSelected,
  moduleAt,
  modules,
  morphGroups,
  morphName,
  parts,
  title,
  typeOf,
  ui,
  update,
} from '../core/store';
import { clamp } from '../core/util';
import { COLUMN, GAP, ROW } from '../panel/geometry';
import { HELP } from '../panel/help';
import { panel, tint } from '../panel/panel';
import { pinEntry } from '../sound/scopes';
import { announce } from '../ui/dialogs';
import { button } from '../ui/fields';
import { ask } from '../ui/intents';
import { below, LINE, menu } from '../ui/menu';
import { follow, within } from '../ui/pointer';
import { addByName, renameSelected } from './actions';
import { band, dragModules } from './arranging';
import { withPanels } from './backlog';
import { drawCables, onShow, touches } from './cables';
import { backgroundMenu, moduleMenu } from './menus';
import { probe, signalAt, stopProbing } from './probing';
import { tags } from './tags';
import { ALL_VOICE, extent, MARGIN, moveSplitter, pan, placeAt, scroller, showOnly, split, zoomTo } from './view';
import { dragCable, jackAt, jackMenu, trace } from './wiring';

const TITLE = '.grip, .title';
const NAMES = { voice: 'Voice area', fx: 'FX area' };
const moduleOf = (area: CanvasArea, event: Event): ModuleView | undefined =>
  moduleAt(area, Number(within(event.target, '.module')?.dataset.index));

function ensureSelected(area: CanvasArea, module: ModuleView | undefined): void {
  if (module && !isSelected(module)) update({ area, selection: new Set([module.index]) });
  else if (ui.area !== area) update({ area, selection: new Set() });
}

function onPress(area: CanvasArea, event: PointerEvent): void {
  const [module, jack] = [moduleOf(area, event), jackAt(event.target)];
  stopProbing();
  if (event.button === 1) pan(event, area);
  else if (event.button !== 0 || within(event.target, '[data-control]') || event.target === scroller(area)) return;
  else if (jack) dragCable(event, area, jack);
  // A finger scrolls, except on a module's title.
  else if (event.pointerType === 'touch' && !within(event.target, TITLE))
    update({ area, selection: new Set(module ? [module.index] : []) });
  else if (module) dragModules(event, area, module.index);
  else band(event, area);
}

function onMenu(area: CanvasArea, event: MouseEvent): void {
  if (within(event.target, '[data-control]')) return;
  const [module, jack] = [moduleOf(area, event), jackAt(event.target)];
  event.preventDefault();
  ensureSelected(area, module);
  // A menu that a key has opened has no place of the user's choosing, so it is never a cable's.
  const signal = jack || event.button === 2 || !module ? signalAt(area, event.target, event) : undefined;
  const entries = jack ? jackMenu(area, jack) : module ? moduleMenu(module) : backgroundMenu(placeAt(area, event));
  stopProbing();
  menu(event, signal ? [...entries, LINE, pinEntry(signal)] : entries);
}

function onPoint(area: CanvasArea, event: Event): void {
  if (ui.lifted) return;
  const module = moduleOf(area, event);
  trace(area, jackAt(event.target));
  if (module && within(event.target, TITLE))
    announce(`${typeOf(module).longName}: ${HELP[typeOf(module).name] ?? 'its values and cables are kept.'}`);
}

function placed(
  area: CanvasArea,
  module: ModuleView,
  isStop: boolean,
  names: string,
  hasPanel: boolean,
): TemplateResult {
  const type = typeOf(module);
  const chosen = isSelected(module);
  const previews = previewsOn(area, module.index);
  const isLifted = chosen && ui.lifted !== null;
  const warning = parts.warnings
    .filter((each) => each.area === area && each.module === module.index)
    .map((each) => each.text)
    .join(' ');
  return html`${guard(
    [module, type, chosen, isLifted, isStop, warning, ui.tags, ui.morphGroup, names, hasPanel, previews],
    () =>
      html` <div
        id="${area}-${module.index}"
        class="module ${chosen ? 'selected' : ''} ${isLifted ? 'lifted' : ''}"
        data-index=${module.index}
        data-type=${type.name}
        tabindex=${isStop ? 0 : -1}
        role="group"
        aria-label="${title(module)}, ${type.longName}"
        aria-current=${chosen}
        aria-description=${warning || (HELP[type.name] ?? nothing)}
        style=${styleMap({
          left: `${module.column * COLUMN}px`,
          top: `${module.row * ROW}px`,
          width: `${COLUMN - GAP}px`,
          height: `${type.height * ROW - GAP}px`,
          '--tint': tint(module.color),
        })}
      >
        ${
          hasPanel
            ? guard([module, type, ui.tags, ui.morphGroup, names, previews], () => [
                panel(module, type),
                tags(module, type),
              ])
            : nothing
        }${warning ? html`<i class="warning" title=${warning}>!</i>` : nothing}
      </div>`,
  )}`;
}

function contents(area: CanvasArea): TemplateResult {
  const all = modules(area);
  const stop = all.find(isSelected) ?? all[0];
  const panels = withPanels(area);
  const names = morphGroups().map(morphName).join();
  const lifted = ui.area === area ? ui.lifted : null;
  const places = all.map((module) => [module.index, module.type, module.column, module.row]).join();
  return html`${repeat(
      all,
      (module) => module.index,
      (module) => placed(area, module, module === stop, names, panels.has(module.index)),
    )}
    <svg class="cables" aria-hidden="true">
      ${guard([cables(area), places, lifted, ui.shake, ui.cablesHidden, parts.patch.hiddenCables.join()], () =>
        drawCables(
          area,
          onShow(area).filter((cable) => !lifted || !touches(cable, lifted)),
        ),
      )}
    </svg>
    <svg class="overlay" aria-hidden="true"></svg>`;
}

function areaView(area: CanvasArea, size: string): TemplateResult {
  const [w, h] = extent(area);
  const [roomWidth, roomHeight] = [(w + COLUMN) * ui.zoom, h > 0 ? (h + 8 * ROW) * ui.zoom : 0];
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
    @pointerover=${(event: Event) => {
      onPoint(area, event);
    }}
    @pointermove=${(event: PointerEvent) => {
      probe(area, event.target, event);
    }}
    @scroll=${stopProbing}
    @focusout=${stopProbing}
    @pointerleave=${() => {
      stopProbing();
      if (!ui.lifted) trace(area, undefined);
    }}
    @focusin=${(event: Event) => {
      if (within(event.target, '[data-control], :focus-visible')) ensureSelected(area, moduleOf(area, event));
      if (within(event.target, '[data-jack]:focus-visible')) probe(area, event.target, below(event.target));
      onPoint(area, event);
    }}
    @dblclick=${(event: MouseEvent) => {
      if (within(event.target, TITLE)) renameSelected();
      else if (!moduleOf(area, event)) addByName(placeAt(area, event));
    }}
    @wheel=${{
      passive: false,
      handleEvent: (event: WheelEvent) => {
        if (!event.ctrlKey && !event.metaKey) return;
        event.preventDefault();
        zoomTo(ui.zoom * Math.exp(-clamp(event.deltaY, -30, 30) / 200), area, event);
      },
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
                  : 'Modules here run once, on the sum of all voices.'
              }
            </p>`
          : nothing
      }
    </div>
  </section>`;
}

function dragBar(start: PointerEvent): void {
  if (within(start.target, 'button')) return;
  const from = scroller('voice').offsetHeight;
  follow(start, {
    move: (_, __, dy) => {
      update({ splitter: Math.round(clamp(from + dy, 0, ALL_VOICE)) });
    },
    done: () => {
      if (ui.splitter !== null)
        void ask({ do: 'moveSplitter', patch: here(), splitter: ui.splitter }).then(() => {
          update({ splitter: null });
        });
    },
  });
}

export function canvas(): TemplateResult {
  const splitter = ui.splitter ?? parts.patch.splitter;
  return html`<main>
    ${keyed(identity(), areaView('voice', `flex-basis:${splitter}px`))}
    <div class="splitter" @pointerdown=${dragBar}>
      <span
        role="separator"
        tabindex="0"
        aria-label="Bar between the areas"
        aria-valuemin="0"
        aria-valuemax=${ALL_VOICE}
        aria-valuenow=${splitter}
        @keydown=${(event: KeyboardEvent) => {
          const by = { ArrowUp: -ROW, ArrowDown: ROW }[event.key];
          if (by) moveSplitter(Math.max(0, scroller('voice').offsetHeight + by));
        }}
        >↑ Voice <small>${modules('voice').length}</small> &ensp; ↓ FX <small>${modules('fx').length}</small></span
      >
      ${button(
        'Voice',
        () => {
          showOnly('voice');
        },
        { name: 'Only the voice area', pressed: splitter >= ALL_VOICE },
      )}${button('Both', split, { name: 'Both areas' })}${button(
        'FX',
        () => {
          showOnly('fx');
        },
        { name: 'Only the FX area', pressed: splitter === 0 },
      )}
    </div>
    ${keyed(identity(), areaView('fx', ''))}
  </main>`;
}
