/** What `g2 check` and `g2 diff` would say about the patch. */
import { html, type TemplateResult } from 'lit';
import { reveal } from '../canvas/view';
import type { ListChanges } from '../core/protocol';
import { moduleAt, parts, slot } from '../core/store';
import { button } from '../ui/fields';
import { CachedAnswer } from '../ui/intents';
import { roving } from '../ui/roving';

const changes = new CachedAnswer<ListChanges>();

export function review(): TemplateResult {
  const changed = changes.get({ do: 'listChanges', slot: slot().slot }) ?? [];
  return html`<div class="flow">
    <div class="side">
      <h2>Warnings</h2>
      <div class="list prose" ${roving({ shape: 'column' })}>
        ${
          parts.warnings.length === 0
            ? html`<p class="hint">None.</p>`
            : parts.warnings.map((warning) =>
                moduleAt(warning.area, warning.module)
                  ? button(warning.text, () => {
                      reveal(warning);
                    })
                  : html`<p>${warning.text}</p>`,
              )
        }
      </div>
    </div>
    <div class="side">
      <h2>Changed since it was ${slot().file ? 'last saved' : 'loaded'}</h2>
      <div class="list prose" role="group" aria-label="Changes" tabindex="0">
        ${changed.length === 0 ? html`<p class="hint">Nothing.</p>` : changed.map((line) => html`<p>${line}</p>`)}
      </div>
    </div>
  </div>`;
}
