/** The 120 knobs of the patch or of the performance: a page as on the panel, or all at once. */
import { html, nothing, type TemplateResult } from 'lit';
import { reveal } from '../canvas/view';
import { assignKnob, dropOnKnob } from '../controls/knobs';
import { type ParamAddress, Target } from '../controls/target';
import type { ButtonView, DialView, KnobView, ParamRef } from '../core/protocol';
import { here, knobName, knobsOn, limits, linked, pageName, parts, redraw, slot } from '../core/store';
import { range } from '../core/util';
import { dial } from '../panel/widgets';
import { choose } from '../ui/dialogs';
import { button, check } from '../ui/fields';
import { sends } from '../ui/intents';
import { below, type Entry, menu } from '../ui/menu';
import { carry, under, within } from '../ui/pointer';
import { roving } from '../ui/roving';
import { chooseParam } from './params';
import './assignments.css';

const isGlobal = (): boolean => parts.performance.globalPages;
const knobAt = (knob: number): KnobView | undefined =>
  (isGlobal() ? parts.globalKnobs : parts.knobs).find((each) => each.knob === knob);
const addressOf = (own: KnobView): ParamAddress => ({
  patch: own.slot === slot().slot ? here() : { slot: own.slot },
  param: own.param,
});

const chooseFor = (knob: number): void => {
  chooseParam(`Assign to knob ${knobName(knob)}`, (address) => {
    assignKnob(address, knob);
  });
};
let byController = false;

function dragKnob(start: PointerEvent, knob: number): void {
  const own = knobAt(knob);
  if (start.button !== 0 || within(start.target, '[data-control]')) return;
  const address = own && addressOf(own);
  carry(start, own?.title ?? knobName(knob), (end) => {
    const target = under(end, '[data-knob]')
      ? undefined
      : Target.at(document.elementFromPoint(end.clientX, end.clientY));
    if (target?.isOwnParam) assignKnob(target.address, knob);
    else if (address) dropOnKnob(end, address);
  });
}

function entries(knob: number): Entry[] {
  const own = knobAt(knob);
  const moves = (from: ParamAddress): void => {
    choose(
      'Move to knob',
      range(limits().knobPages)
        .flatMap(knobsOn)
        .map((to) => ({
          label: knobName(to),
          detail: knobAt(to)?.title,
          run: () => {
            assignKnob(from, to);
          },
        })),
    );
  };
  return [
    {
      label: 'Assign a param…',
      run: () => {
        chooseFor(knob);
      },
    },
    ...(!own
      ? []
      : [
          {
            label: 'Show in the patch',
            disabled: own.slot !== slot().slot,
            run: () => {
              reveal(own.param);
            },
          },
          {
            label: 'Move to…',
            run: () => {
              moves(addressOf(own));
            },
          },
          { label: 'Free', run: sends({ do: 'freeKnob', patch: here(), knob, global: isGlobal() }) },
        ]),
  ];
}

function box(knob: number, content: unknown): TemplateResult {
  const own = knobAt(knob);
  const open = (event: MouseEvent): void => {
    event.preventDefault();
    if (own) menu(below(event.currentTarget), entries(knob));
    else chooseFor(knob);
  };
  return html`<button
    class="box ${own ? 'used' : ''}"
    data-knob=${knob}
    aria-label="Knob ${knobName(knob)}: ${own?.title ?? 'free'}"
    title=${own?.title ?? nothing}
    @pointerdown=${(event: PointerEvent) => {
      dragKnob(event, knob);
    }}
    @click=${open}
    @contextmenu=${open}
  >
    ${content}
  </button>`;
}

const owner = (own: KnobView): string => `${isGlobal() ? `${own.slot}: ` : ''}${own.owner}`;

const control = (own: KnobView, param: ParamRef, name: string, shown: DialView): TemplateResult =>
  dial({
    address: [param.area, param.module, param.param, own.slot].join(':'),
    sort: 'ref',
    name,
    control: shown.control,
    max: shown.max,
    bipolar: false,
    value: shown.value,
  });

/** As on the panel, each press goes on to the next value. */
function buttonUnder(own: KnobView, { param, title, dial: shown }: ButtonView): TemplateResult {
  if (shown.control === 'momentary') return control(own, param, title, shown);
  const { value, text } = shown.value;
  const next = sends({
    do: 'setValue',
    patch: addressOf(own).patch,
    param,
    value: value < shown.max ? value + 1 : 0,
    linked: own.slot === slot().slot ? linked() : [],
  });
  return html`<button
    type="button"
    class="knob-button"
    title=${title}
    aria-label="${title} ${text}"
    aria-pressed=${shown.control === 'toggle' ? value > 0 : nothing}
    @click=${next}
  >
    ${shown.control === 'toggle' ? shown.name : html`<small>${shown.name}</small> ${text}`}
  </button>`;
}

function playable(knob: number): TemplateResult {
  const own = knobAt(knob);
  const shown = own?.dial;
  return html`<div
    class="card big"
    data-knob=${knob}
    @pointerdown=${(event: Event) => {
      if (own?.slot === slot().slot && own.param.area !== 'settings' && Target.at(event.target))
        reveal(own.param, false);
    }}
  >
    ${box(knob, own ? html`<small>${owner(own)}</small>${shown?.name ?? own.title}` : '+')}
    ${own && shown ? control(own, own.param, own.title, shown) : nothing}
    ${own?.button ? buttonUnder(own, own.button) : nothing}
  </div>`;
}

const scope = (): TemplateResult =>
  html`<div class="segments" role="toolbar" aria-label="Whose knobs" ${roving()}>
    ${button('Patch knobs', sends({ do: 'showGlobalPages', on: false }), { pressed: !isGlobal() })}
    ${button('Global knobs', sends({ do: 'showGlobalPages', on: true }), { pressed: isGlobal() })}
  </div>`;
const currentPage = (): number => (isGlobal() ? parts.performance.globalPage : slot().page);

function pageButton(page: number): TemplateResult {
  return button(pageName(page), sends({ do: 'showPage', patch: here(), page, global: isGlobal() }), {
    name: `Page ${pageName(page)}`,
    pressed: page === currentPage(),
    look: knobsOn(page).some(knobAt) ? 'used' : 'quiet',
  });
}

export function pages(): TemplateResult {
  return html`<div class="row wrap">
      ${scope()}
      <div class="segments page-chooser" role="toolbar" aria-label="Page" ${roving()}>
        ${range(limits().knobPages).map(pageButton)}
      </div>
    </div>
    <div class="eight" role="group" aria-label="Knobs of the page" ${roving({ shape: 'grid' })}>
      ${knobsOn(currentPage()).map(playable)}
    </div>`;
}

export function overview(): TemplateResult {
  const words = (own: KnobView | undefined): unknown =>
    own &&
    (byController
      ? own.dial?.value.cc === undefined
        ? '–'
        : `CC ${own.dial.value.cc}`
      : html`<small>${owner(own)}</small> ${own.dial?.name}`);
  return html`<div class="row wrap">
      ${scope()}${check('Show controllers', byController, (on) => {
        byController = on;
        redraw();
      })}
      <p class="hint">Drag a box onto another to move it, or onto a knob of the patch to assign that.</p>
    </div>
    <div class="overview" role="group" aria-label="All knobs" ${roving({ shape: 'grid' })}>
      ${range(limits().knobPages).map(
        (page) => html`${pageButton(page)}${knobsOn(page).map((knob) => box(knob, words(knobAt(knob))))}`,
      )}
    </div>`;
}
