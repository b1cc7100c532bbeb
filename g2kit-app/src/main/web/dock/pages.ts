/** The 120 knobs of the patch or of the performance: a page as on the panel, or all at once. */
import { html, nothing, type TemplateResult } from 'lit';
import { reveal } from '../canvas/view';
import { Target } from '../controls/target';
import type { PageKnob } from '../model';
import { choose } from '../overlay/dialogs';
import { below, type Entry, menu } from '../overlay/menu';
import { dial } from '../panel/widgets';
import { carry, under, within } from '../pointer';
import { button, check } from '../shell/fields';
import { act, type Intent } from '../socket';
import { knobName, pageName, parts, range, redraw, slot } from '../store';
import { chooseParam } from './params';

const isGlobal = (): boolean => parts.performance.globalPages;
const knobAt = (knob: number): PageKnob | undefined => (isGlobal() ? parts.globalKnobs : parts.knobs).find((each) => each.knob === knob);
const addressOf = ({ slot: own, area, module, param }: PageKnob): Intent => ({ slot: own, area, module, param });
const assign = (address: Intent, knob: number): void => { act('assignKnob', { ...address, knob, global: isGlobal() }); };
const chooseFor = (knob: number): void => { chooseParam(`Assign to knob ${knobName(knob)}`, (address) => { assign(address, knob); }); };
let byController = false;

export function dropOnKnob(event: PointerEvent, address: Intent): void {
  const knob = under(event, '[data-knob]')?.dataset.knob;
  if (knob) assign(address, Number(knob));
}

function dragKnob(start: PointerEvent, knob: number): void {
  const own = knobAt(knob);
  if (start.button !== 0 || within(start.target, '[data-control]')) return;
  carry(start, own?.title ?? knobName(knob), (end) => {
    const target = under(end, '[data-knob]') ? undefined : Target.at(document.elementFromPoint(end.clientX, end.clientY));
    if (target?.isOwnParam) assign(target.address, knob);
    else if (own) dropOnKnob(end, addressOf(own));
  });
}

function entries(knob: number): Entry[] {
  const own = knobAt(knob);
  const moves = (from: PageKnob): void => {
    choose('Move to knob', range(120).map((to) => ({ label: knobName(to), detail: knobAt(to)?.title, run: () => { assign(addressOf(from), to); } })));
  };
  return [{ label: 'Assign a param…', run: () => { chooseFor(knob); } }, ...(!own ? [] : [
    { label: 'Show in the patch', disabled: own.slot !== slot().slot, run: () => { reveal(own); } },
    { label: 'Move to…', run: () => { moves(own); } },
    { label: 'Free', run: () => { act('freeKnob', { knob, global: isGlobal() }); } }])];
}

function box(knob: number, content: unknown): TemplateResult {
  const own = knobAt(knob);
  const open = (event: MouseEvent): void => {
    event.preventDefault();
    if (own) menu(below(event.currentTarget), entries(knob));
    else chooseFor(knob);
  };
  return html`<button class="box ${own ? 'used' : ''}" data-knob=${knob} aria-label="Knob ${knobName(knob)}: ${own?.title ?? 'free'}" title=${own?.title ?? nothing}
    @pointerdown=${(event: PointerEvent) => { dragKnob(event, knob); }} @click=${open} @contextmenu=${open}>${content}</button>`;
}

const owner = (own: PageKnob): string => `${isGlobal() ? `${own.slot}: ` : ''}${own.owner}`;

function playable(knob: number): TemplateResult {
  const own = knobAt(knob);
  const value = own?.dial;
  return html`<div class="card big" data-knob=${knob} @pointerdown=${(event: Event) => { if (own?.slot === slot().slot && own.area !== 'settings' && Target.at(event.target)) reveal(own, false); }}>
    ${box(knob, own ? html`<small>${owner(own)}</small>${value?.name ?? own.title}` : '+')}
    ${own && value ? dial({ address: [own.area, own.module, own.param, own.slot].join(':'), sort: 'ref', name: own.title, control: value.control, max: value.max, bipolar: false, value }) : nothing}</div>`;
}

const scope = (): TemplateResult => html`<div class="segments">${button('Patch knobs', () => { act('globalPages', { on: false }); }, { pressed: !isGlobal() })}${button('Global knobs', () => { act('globalPages', { on: true }); }, { pressed: isGlobal() })}</div>`;
const currentPage = (): number => (isGlobal() ? parts.performance.globalPage : slot().page);

function pageButton(page: number): TemplateResult {
  return button(pageName(page), () => { act('page', { page, global: isGlobal() }); }, { name: `Page ${pageName(page)}`, pressed: page === currentPage(), look: range(8, page * 8).some(knobAt) ? 'used' : 'quiet' });
}

export function pages(): TemplateResult {
  return html`<div class="row wrap">${scope()}<div class="segments">${range(15).map(pageButton)}</div></div>
    <div class="eight">${range(8, currentPage() * 8).map(playable)}</div>`;
}

export function overview(): TemplateResult {
  const words = (own: PageKnob | undefined): unknown => own && (byController ? (own.dial?.cc === undefined ? '–' : `CC ${own.dial.cc}`) : html`<small>${owner(own)}</small> ${own.dial?.name}`);
  return html`<div class="row wrap">${scope()}${check('Show controllers', byController, (on) => {
      byController = on;
      redraw();
    })}<p class="hint">Drag a box onto another to move it, or onto a knob of the patch to assign that.</p></div>
    <div class="overview">${range(15).map((page) => html`${pageButton(page)}${range(8, page * 8).map((knob) => box(knob, words(knobAt(knob))))}`)}</div>`;
}
