import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { parts, ui, update } from '../core/store';
import { announce } from '../ui/dialogs';
import { button } from '../ui/fields';
import { roving } from '../ui/roving';
import { banks } from './banks';
import { dx7, takeNewDx7File } from './dx7';
import { history } from './history';
import { changed } from './items';
import { library } from './library';
import { organiser } from './organiser';
import { palette } from './palette';
import { left, PANES as HALVES, right } from './pane';

const PANES: Record<string, () => TemplateResult> = {
  Modules: palette,
  Library: library,
  Banks: banks,
  History: history,
  DX7: dx7,
};
let drawn = '';

const shows = (name: string) => (): void => {
  update({ sidebar: name });
};

/** A DX7 file is shown as soon as it is opened, here or from the shell. Its pane goes with the last one. */
export function followDx7Files(): void {
  const opened = takeNewDx7File();
  const half = HALVES.find(({ shown }) => shown.is === 'dx7');
  if (opened) {
    if (ui.sidebar === 'Organiser') (half ?? (left.bank ? right : left)).show({ is: 'dx7' });
    else ui.sidebar = 'DX7';
    announce(`Listed the DX7 voices of ${opened.name}.`);
  } else if (parts.dx7Files.length === 0) {
    half?.show({ is: HALVES.some(({ shown }) => shown.is === 'library') ? 'history' : 'library' });
    if (ui.sidebar === 'DX7') ui.sidebar = 'Library';
  }
}

export function sidebar(): TemplateResult | typeof nothing {
  const isNew = drawn !== ui.sidebar;
  drawn = ui.sidebar;
  // The history may have grown by a command in the shell.
  if (isNew) changed();
  if (!ui.sidebar) return nothing;
  if (ui.sidebar === 'Organiser') return organiser(isNew);
  const names = Object.keys(PANES).filter((name) => name !== 'DX7' || parts.dx7Files.length > 0);
  return html`<aside aria-label=${ui.sidebar}>
    <div class="segments" role="toolbar" aria-label="Sidebar" ${roving()}>
      ${names.map((name) => button(name, shows(name), { pressed: ui.sidebar === name }))}
      ${button('✕', shows(''), { name: 'Back to the patch', look: 'close' })}
    </div>
    ${keyed(ui.sidebar, PANES[ui.sidebar]?.())}
  </aside>`;
}
