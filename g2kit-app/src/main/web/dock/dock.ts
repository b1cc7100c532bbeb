/** The pane under the canvas. One is open at a time, so that the window stays calm. */
import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { identity, parts, ui, update } from '../core/store';
import { isDroning, isRepeating } from '../sound/playing';
import { letKeysPlay } from '../sound/typing';
import { button } from '../ui/fields';
import { roving } from '../ui/roving';
import { isPhone } from '../ui/screen';
import { adjuster } from './adjuster';
import { controllers } from './controllers';
import { keyboard } from './keyboard';
import { morphs } from './morphs';
import { mutator, onMutatorKey } from './mutator';
import { overview, pages } from './pages';
import { patchSettings } from './patch';
import { performance } from './performance';
import { review } from './review';
import { pianoRoll, sequencers } from './roll';
import { soundSettings } from './sound';
import { synthSettings } from './synth';

const PANES: Record<string, () => unknown> = {
  Morphs: morphs,
  Pages: pages,
  Overview: overview,
  Controllers: controllers,
  Patch: patchSettings,
  Performance: performance,
  Synth: synthSettings,
  Sound: soundSettings,
  Keyboard: keyboard,
  Mutator: mutator,
  Adjuster: adjuster,
  'Piano roll': pianoRoll,
  Review: review,
};

function onKey(event: KeyboardEvent): void {
  if (ui.dock === 'Mutator') onMutatorKey(event);
}

export function dock(): TemplateResult | typeof nothing {
  if (!ui.dock) return nothing;
  // A half-typed text must not pass to another patch.
  return html`<section class="dock" aria-label=${ui.dock} tabindex="-1" @keydown=${onKey}>
    ${keyed(ui.dock === 'Patch' ? identity() : '', PANES[ui.dock]?.())}
  </section>`;
}

export function togglePane(name: string): void {
  update({ dock: ui.dock === name ? '' : name });
  // On a phone the sidebar would cover the pane.
  if (ui.dock && isPhone()) update({ sidebar: '' });
  if (ui.dock === 'Keyboard' && !parts.sound.keysPlay) letKeysPlay(true);
  requestAnimationFrame(() => document.querySelector<HTMLElement>('.dock')?.focus());
}

export function dockTabs(): TemplateResult {
  const names = Object.keys(PANES).filter(
    (name) => name !== 'Piano roll' || ui.dock === name || sequencers().length > 0,
  );
  return html`<nav aria-label="Panes" ${roving()}>
    ${names.map((name) =>
      button(
        name === 'Review' && parts.warnings.length > 0 ? `Review (${parts.warnings.length})` : name,
        () => {
          togglePane(name);
        },
        {
          pressed: ui.dock === name,
          look: name === 'Keyboard' && (isDroning() || isRepeating()) ? 'sounding' : undefined,
        },
      ),
    )}
  </nav>`;
}
