/** The two bars at the top of the window. Their buttons share a few Tab stops, so that the canvas is near. */
import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { isShown, toggleColor } from '../canvas/cables';
import { zoomTo } from '../canvas/view';
import type { LoadView } from '../core/protocol';
import { here, identity, moduleAt, parts, slot, ui, update } from '../core/store';
import { capitalised } from '../core/util';
import { subjectOf } from '../panel/panel';
import { dial } from '../panel/widgets';
import { engineLoad, soundStrip } from '../sound/strip';
import { button, nameField } from '../ui/fields';
import { act, sends } from '../ui/intents';
import { below, type Entry, menu } from '../ui/menu';
import { roving } from '../ui/roving';
import { entriesOf, MENUS, undoAndRedo } from './commands';
import { openStartingPatch, STARTING_PATCHES } from './files';
import { skipToPatch } from './focus';
import { performanceStrip } from './slots';
import { editedTogether, variations } from './variations';

function synthBadge(): TemplateResult {
  const { role, name, choices, problem } = parts.synth;
  const words = {
    real: parts.settings.name || 'G2',
    virtual: parts.sound.mode === 'live' ? 'Virtual G2' : 'Virtual G2 · sound off',
    stand_in: 'G2 unplugged · still editing',
  }[role];
  return html`<button
    class="synth ${role}"
    aria-haspopup="menu"
    title=${problem || parts.synth.model}
    @click=${(event: Event) => {
      menu(
        below(event.currentTarget),
        choices.map((choice) => ({
          label: choice,
          checked: choice === name,
          run: sends({ do: 'useSynth', name: choice }),
        })),
      );
    }}
  >
    ${words}
  </button>`;
}

function topBar(): TemplateResult {
  return html`<div class="bar top" ${roving({ items: '.performance, .slot, .run' })}>
    <h1><img src="icon.svg" alt="g2kit" width="22" height="22" /></h1>
    <nav aria-label="Menus" ${roving()}>
      ${MENUS.map(
        (name) =>
          html`<button
            aria-haspopup="menu"
            @click=${(event: Event) => {
              menu(below(event.currentTarget), entriesOf(name));
            }}
          >
            ${name}
          </button>`,
      )}
    </nav>
    ${performanceStrip()}
    <div class="playing" role="toolbar" aria-label="Playing" ${roving({ items: 'button, input' })}>
      ${soundStrip()}${synthBadge()}
    </div>
  </div>`;
}

function load(name: string, own: LoadView | undefined): TemplateResult {
  const words = own ? `${Math.round(own.cycles)}% · ${Math.round(own.memory)}%` : '–';
  return html`<span class=${own && Math.max(own.cycles, own.memory) >= 100 ? 'over' : ''}
    >${name} <b>${words}</b></span
  >`;
}

function voiceWords(): TemplateResult {
  const { voiceMode, voices } = parts.patch;
  const { given } = slot();
  return html`${voiceMode === 'poly' ? `${voices} voices` : capitalised(voiceMode)}
  ${voiceMode === 'poly' || given === 0 ? html`<span class=${given === 0 ? 'over' : ''}>(${given})</span>` : nothing}`;
}

const startingPatches = (): TemplateResult =>
  html`<div class="segments starts">
    ${STARTING_PATCHES.map((number) =>
      button(
        `Init ${number}`,
        () => {
          openStartingPatch(number);
        },
        { name: `Init ${number}: a new patch from your starting patch` },
      ),
    )}
  </div>`;

const stepButton = ({ label, disabled, run }: Entry, index: number): TemplateResult =>
  button(index === 0 ? '↶' : '↷', () => run?.(), { name: label, disabled });

function patchBar(): TemplateResult {
  const volume = moduleAt('settings', 2);
  const patch = here();
  return html`<div
    class="bar tools"
    role="toolbar"
    aria-label="Patch"
    ${roving({ items: 'button:not(.variations *), [data-control]' })}
  >
    ${button(
      '☰',
      () => {
        update({ sidebar: ui.sidebar ? '' : 'Modules' });
      },
      { name: 'Modules, library and banks', pressed: ui.sidebar !== '', look: 'quiet' },
    )}
    ${keyed(
      identity(),
      nameField(
        '',
        parts.patch.name,
        (name) => {
          act({ do: 'renamePatch', patch, name });
        },
        'Patch name',
      ),
    )}
    ${startingPatches()}
    <button
      class="quiet voices"
      title="Voices asked for (and given)"
      @click=${() => {
        update({ dock: 'Patch' });
      }}
    >
      ${voiceWords()}
    </button>
    <div class="strip">
      ${variations()}
      ${
        volume?.params[0]
          ? html`<span class="volume" title="Volume">${dial({ ...subjectOf(volume, 0), name: 'Volume' }, true)}</span>`
          : nothing
      }
      <span class="load" title="DSP load: cycles and memory"
        >${load('Voice', slot().voiceLoad)}${load('FX', slot().fxLoad)}</span
      >
      ${engineLoad()}
      <span class="grow"></span>
      <div class="colors" role="group" aria-label="Cables shown">
        ${parts.catalog.cableColors.map((color) =>
          button(
            '',
            () => {
              toggleColor(color);
            },
            { name: `Show ${color} cables`, pressed: isShown(color), look: color },
          ),
        )}
      </div>
      <div class="segments">
        ${button(
          '−',
          () => {
            zoomTo(ui.zoom / 1.2);
          },
          { name: 'Zoom out' },
        )}${button(
          `${Math.round(ui.zoom * 100)}%`,
          () => {
            zoomTo(1);
          },
          { look: 'percent' },
        )}${button(
          '+',
          () => {
            zoomTo(ui.zoom * 1.2);
          },
          { name: 'Zoom in' },
        )}
      </div>
    </div>
    <div class="segments">${undoAndRedo().map(stepButton)}</div>
  </div>`;
}

export const bars = (): TemplateResult =>
  html`<header>
    ${button('Skip to the patch', skipToPatch, { look: 'skip primary' })}${topBar()}
    ${parts.synth.problem ? html`<p class="banner" role="alert">${parts.synth.problem}</p>` : nothing}
    ${patchBar()}${editedTogether()}
  </header>`;
