import { html, nothing, type TemplateResult } from 'lit';
import { ui, update } from '../core/store';
import { button } from '../ui/fields';
import { roving } from '../ui/roving';
import { banks } from './banks';
import { library } from './library';
import { palette } from './palette';

const PANES: Record<string, () => TemplateResult> = { Modules: palette, Library: library, Banks: banks };

export function sidebar(): TemplateResult | typeof nothing {
  if (!ui.sidebar) return nothing;
  return html`<aside aria-label=${ui.sidebar}>
    <div class="segments" role="toolbar" aria-label="Sidebar" ${roving()}>
      ${Object.keys(PANES).map((name) =>
        button(
          name,
          () => {
            update({ sidebar: name });
          },
          { pressed: ui.sidebar === name },
        ),
      )}
    </div>
    ${PANES[ui.sidebar]?.()}
  </aside>`;
}
