import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { ui, update } from '../core/store';
import { button } from '../ui/fields';
import { roving } from '../ui/roving';
import { banks } from './banks';
import { history } from './history';
import { changed } from './items';
import { library } from './library';
import { organiser } from './organiser';
import { palette } from './palette';

const PANES: Record<string, () => TemplateResult> = {
  Modules: palette,
  Library: library,
  Banks: banks,
  History: history,
};
let drawn = '';

const shows = (name: string) => (): void => {
  update({ sidebar: name });
};

export function sidebar(): TemplateResult | typeof nothing {
  const isNew = drawn !== ui.sidebar;
  drawn = ui.sidebar;
  // The history may have grown by a command in the shell.
  if (isNew) changed();
  if (!ui.sidebar) return nothing;
  if (ui.sidebar === 'Organiser') return organiser(isNew);
  return html`<aside aria-label=${ui.sidebar}>
    <div class="segments" role="toolbar" aria-label="Sidebar" ${roving()}>
      ${Object.keys(PANES).map((name) => button(name, shows(name), { pressed: ui.sidebar === name }))}
      ${button('✕', shows(''), { name: 'Back to the patch', look: 'close' })}
    </div>
    ${keyed(ui.sidebar, PANES[ui.sidebar]?.())}
  </aside>`;
}
