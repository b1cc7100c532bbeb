/** What lies on the sheet of an area: modules, cables above them, and tags above those. */
import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import { styleMap } from 'lit/directives/style-map.js';
import type { CanvasArea } from '../core/areas';
import { previewsOn } from '../core/previews';
import type { CableView, ModuleView } from '../core/protocol';
import { cables, isSelected, modules, morphGroups, morphName, parts, title, typeOf, ui } from '../core/store';
import { COLUMN, GAP, ROW } from '../panel/geometry';
import { HELP } from '../panel/help';
import { panel, tint } from '../panel/panel';
import { withPanels } from './backlog';
import { drawCables, drawStubs, hidingChoice, onShow, outOfSight, touches } from './cables';
import { isFading, nearSelection } from './fading';
import { tags } from './tags';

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
                html`<div class="board">${panel(module, type)}</div>`,
                tags(module, type),
              ])
            : nothing
        }${warning ? html`<i class="warning" title=${warning}>!</i>` : nothing}
      </div>`,
  )}`;
}

export function contents(area: CanvasArea): TemplateResult {
  const all = modules(area);
  const stop = all.find(isSelected) ?? all[0];
  const panels = withPanels(area);
  const names = morphGroups().map(morphName).join();
  const lifted = ui.area === area ? ui.lifted : null;
  const resting = (list: CableView[]): CableView[] => list.filter((cable) => !lifted || !touches(cable, lifted));
  const places = all.map((module) => [module.index, module.type, module.column, module.row]).join();
  const facts = [cables(area), places, lifted, ui.shake, hidingChoice()];
  const fading = isFading(area);
  return html`${repeat(
      all,
      (module) => module.index,
      (module) => placed(area, module, module === stop, names, panels.has(module.index)),
    )}
    <svg class="cables ${fading ? 'faded' : ''}" aria-hidden="true">
      ${guard(facts, () => drawCables(area, resting(onShow(area))))}
    </svg>
    <svg class="stubs" aria-hidden="true">
      ${guard([...facts, fading], () => drawStubs(area, resting(fading ? cables(area) : outOfSight(area))))}
    </svg>
    <svg class="near" aria-hidden="true">
      ${guard([...facts, fading && [...ui.selection].join()], () =>
        fading ? drawCables(area, resting(nearSelection(area))) : nothing,
      )}
    </svg>
    <svg class="overlay" aria-hidden="true"></svg>`;
}
