/** A piano roll for the note sequencer. */
import { html, type TemplateResult } from 'lit';
import { AREAS } from '../core/areas';
import type { ModuleView } from '../core/protocol';
import { here, isSelected, linked, modules, noteName, redraw, title, typeOf, update } from '../core/store';
import { clamp, need, range } from '../core/util';
import { button, select } from '../ui/fields';
import { act, dragKey } from '../ui/intents';
import { follow, under } from '../ui/pointer';
import { isBlack } from './piano';

const NOTES = 25;
let view = { of: '', low: 0 };

export const sequencers = (): ModuleView[] =>
  AREAS.flatMap(modules).filter((module) => typeOf(module).name === 'SeqNote');
const paramOf = (module: ModuleView, name: string): number =>
  typeOf(module).params.findIndex((param) => param.name === name);

function paint(start: PointerEvent, module: ModuleView): void {
  const target = { patch: here(), linked: linked(), drag: dragKey() };
  const set = (param: number, value: number): void => {
    act({ do: 'setValue', ...target, param: { area: module.area, module: module.index, param }, value });
  };
  let last = '';
  const at = (event: PointerEvent): void => {
    const cell = under(event, '[data-cell]')?.dataset.cell;
    if (!cell || cell === last) return;
    const [step = '', note] = cell.split(':');
    const [pitch, gate] = [paramOf(module, `Step${step}`), paramOf(module, `Event${step}`)];
    const silence = last === '' && module.params[pitch]?.value === Number(note) && module.params[gate]?.value === 1;
    last = cell;
    set(pitch, Number(note));
    set(gate, silence ? 0 : 1);
  };
  start.stopPropagation();
  if (start.button !== 0) return;
  at(start);
  follow(start, { move: at });
}

function column(module: ModuleView, step: number): TemplateResult {
  const pitch = paramOf(module, `Step${step}`);
  const value = need(module.params[pitch]);
  const sounds = module.params[paramOf(module, `Event${step}`)]?.value === 1;
  const beyond = step > (module.params[paramOf(module, 'Length')]?.value ?? 15) + 1;
  const outside = value.value < view.low ? ' ↓' : value.value >= view.low + NOTES ? ' ↑' : '';
  return html`<div
    class="step ${beyond ? 'beyond' : ''}"
    tabindex="0"
    role="slider"
    data-control="knob"
    data-ref="${module.area}:${module.index}:${pitch}"
    data-value=${value.value}
    data-max="127"
    aria-label="Step ${step}"
    aria-valuemin="0"
    aria-valuemax="127"
    aria-valuenow=${value.value}
    aria-valuetext=${noteName(value.value)}
  >
    ${range(NOTES, view.low)
      .reverse()
      .map(
        (note) =>
          html`<i
            data-cell="${step}:${note}"
            class="${isBlack(note) ? 'sharp' : ''} ${note === value.value ? (sounds ? 'note' : 'rest') : ''}"
          ></i>`,
      )}<small>${noteName(value.value)}${outside}</small>
  </div>`;
}

export function pianoRoll(): TemplateResult {
  const all = sequencers();
  const key = (each: ModuleView): string => `${each.area}:${each.index}`;
  const module = all.find(isSelected) ?? all.find((each) => key(each) === view.of) ?? all[0];
  if (!module) return html`<p class="hint">This patch has no SeqNote module.</p>`;
  const scrollTo = (low: number): void => {
    view = { of: key(module), low: clamp(low, 0, 128 - NOTES) };
  };
  if (view.of !== key(module))
    scrollTo(Math.min(...range(16, 1).map((step) => module.params[paramOf(module, `Step${step}`)]?.value ?? 64)) - 4);
  const octave = (label: string, by: number): TemplateResult =>
    button(label, () => {
      scrollTo(view.low + by);
      redraw();
    });
  return html`<div class="row wrap">
      ${select(
        '',
        all.map(title),
        all.indexOf(module),
        (index) => {
          update({ area: all[index]?.area === 'fx' ? 'fx' : 'voice', selection: new Set([need(all[index]).index]) });
        },
        { name: 'Sequencer' },
      )}
      <div class="segments">${octave('Lower', -12)}${octave('Higher', 12)}</div>
      <p class="hint">
        ${noteName(view.low)} to ${noteName(view.low + NOTES - 1)}. Click or draw notes; click one again to make it a
        rest.
      </p>
    </div>
    <div
      class="roll"
      @pointerdown=${(event: PointerEvent) => {
        paint(event, module);
      }}
      @dblclick=${(event: Event) => {
        event.stopPropagation();
      }}
    >
      ${range(16, 1).map((step) => column(module, step))}
    </div>`;
}
