/** A piano roll for the note sequencer. It scrolls through all notes, and scrolling changes none. */
import { html, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { keyed } from 'lit/directives/keyed.js';
import { AREAS } from '../core/areas';
import type { ModuleView } from '../core/protocol';
import {
  distinctTitle,
  here,
  identity,
  isSelected,
  linked,
  modules,
  noteName,
  redraw,
  typeOf,
  update,
} from '../core/store';
import { clamp, need, range } from '../core/util';
import { button, select } from '../ui/fields';
import { act, dragKey } from '../ui/intents';
import { follow, within } from '../ui/pointer';
import { roving } from '../ui/roving';
import { isBlack } from './piano';

const NOTES = 128;
const STEPS = range(16, 1);
const FROM_THE_TOP = range(NOTES).reverse();

let shown = '';
/** The notes whose rows can be seen. */
let visible = { low: 0, high: NOTES - 1 };
let last = { roll: null as Element | null, focused: '' };

export const sequencers = (): ModuleView[] =>
  AREAS.flatMap(modules).filter((module) => typeOf(module).name === 'SeqNote');
const paramOf = (module: ModuleView, name: string): number =>
  typeOf(module).params.findIndex((param) => param.name === name);
const valueOf = (module: ModuleView, name: string): number => need(module.params[paramOf(module, name)]).value;
const sounds = (module: ModuleView, step: number): boolean => valueOf(module, `Event${step}`) > 0;
const isPlayed = (module: ModuleView, step: number): boolean => step <= valueOf(module, 'Length') + 1;

const part = (selector: string): HTMLElement => need(document.querySelector<HTMLElement>(selector));
const rowHeight = (): number => part('.roll .lanes').offsetHeight / NOTES;

/** The note whose row is at a height on the screen, with a fraction. */
const noteAt = (y: number): number => (part('.roll .lanes').getBoundingClientRect().bottom - y) / rowHeight() - 0.5;

function measure(): void {
  const low = Math.ceil(noteAt(part('.roll .steps').getBoundingClientRect().top));
  const high = Math.floor(noteAt(part('.roll .numbers').getBoundingClientRect().bottom));
  if (low === visible.low && high === visible.high) return;
  visible = { low, high };
  redraw();
}

function scrollUp(notes: number): void {
  part('.roll').scrollTop -= notes * rowHeight();
  measure();
}

/** A roll opens on the middle of its tune, and follows a step that the keys move out of sight. */
function afterDrawing(module: ModuleView): void {
  const roll = document.querySelector('.roll');
  if (!roll) return;
  const { ref, value } = within(document.activeElement, '.roll [data-ref]')?.dataset ?? {};
  const focused = `${ref} ${value}`;
  if (roll !== last.roll) {
    const notes = STEPS.map((step) => valueOf(module, `Step${step}`)).sort((a, b) => a - b);
    measure();
    scrollUp(need(notes[STEPS.length / 2]) - (visible.low + visible.high) / 2);
  } else if (ref && focused !== last.focused && last.focused.startsWith(`${ref} `)) {
    scrollUp(Number(value) - clamp(Number(value), visible.low + 1, visible.high - 1));
  }
  last = { roll, focused };
}

/** All that one of these sends is one step of undo. */
class Stroke {
  private readonly target = { patch: here(), linked: linked(), drag: dragKey() };

  constructor(private readonly module: ModuleView) {}

  set(name: string, value: number): void {
    const { area, index } = this.module;
    act({ do: 'setValue', ...this.target, param: { area, module: index, param: paramOf(this.module, name) }, value });
  }

  play(step: number, note: number): void {
    this.set(`Step${step}`, note);
    this.set(`Event${step}`, 1);
  }

  cancel(): void {
    act({ do: 'cancelDrag', patch: this.target.patch, drag: this.target.drag });
  }
}

function cellAt(event: PointerEvent): { step: number; note: number } {
  const lanes = [...document.querySelectorAll('.roll .lane')];
  const step = lanes.filter((lane) => lane.getBoundingClientRect().left <= event.clientX).length;
  return {
    step: Math.max(1, step),
    note: clamp(Math.round(noteAt(event.clientY)), Math.max(0, visible.low - 1), Math.min(NOTES - 1, visible.high + 1)),
  };
}

/** Nothing is set on the press itself, which may be the start of a scroll. */
function paint(start: PointerEvent, module: ModuleView): void {
  const stroke = new Stroke(module);
  const first = cellAt(start);
  let from = first;
  let isDrawing = false;
  follow(start, {
    move: (event, dx, dy) => {
      const to = cellAt(event);
      const mayScroll = event.pointerType !== 'mouse' && (to.step === from.step || Math.abs(dy) > Math.abs(dx));
      if ((to.step === from.step && to.note === from.note) || (mayScroll && !isDrawing)) return;
      if (!isDrawing) stroke.play(from.step, from.note);
      isDrawing = true;
      const count = Math.max(1, Math.abs(to.step - from.step));
      for (const i of range(count, 1))
        stroke.play(
          from.step + ((to.step - from.step) * i) / count,
          Math.round(from.note + ((to.note - from.note) * i) / count),
        );
      from = to;
    },
    end: (event, moved) => {
      if (!isDrawing && moved && event.pointerType !== 'mouse') return;
      part(`.roll [aria-label='Step ${from.step}']`).focus({ preventScroll: true });
      if (isDrawing) return;
      if (valueOf(module, `Step${first.step}`) === first.note && sounds(module, first.step))
        stroke.set(`Event${first.step}`, 0);
      else stroke.play(first.step, first.note);
    },
    cancel: () => {
      if (isDrawing) stroke.cancel();
    },
  });
}

function lane(module: ModuleView, step: number): TemplateResult {
  const note = valueOf(module, `Step${step}`);
  return html`<div class="lane ${isPlayed(module, step) ? '' : 'beyond'}">
    ${guard([], () => FROM_THE_TOP.map((each) => html`<i data-cell="${step}:${each}" class=${look(each)}></i>`))}
    <b class=${sounds(module, step) ? 'note' : 'rest'} style="--note:${note}"></b>
  </div>`;
}

const look = (note: number): string => (isBlack(note) ? 'sharp' : note % 12 === 0 ? 'octave' : '');

/** The name of a step's note, which is also where the keys and the menu act on it. */
function stepName(module: ModuleView, step: number): TemplateResult {
  const note = valueOf(module, `Step${step}`);
  const isOn = sounds(module, step);
  const onKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    if (!event.repeat) new Stroke(module).set(`Event${step}`, isOn ? 0 : 1);
  };
  return html`<div
    class=${isOn && isPlayed(module, step) ? 'heard' : ''}
    role="slider"
    data-control="knob"
    data-ref="${module.area}:${module.index}:${paramOf(module, `Step${step}`)}"
    data-value=${note}
    data-max=${NOTES - 1}
    aria-label="Step ${step}"
    aria-valuemin="0"
    aria-valuemax=${NOTES - 1}
    aria-valuenow=${note}
    aria-valuetext=${noteName(note)}
    aria-description=${isOn ? 'Sounds' : 'Rest'}
    @keydown=${onKey}
  >
    ${noteName(note)}${note < visible.low ? ' ↓' : note > visible.high ? ' ↑' : ''}
  </div>`;
}

/** Elsewhere, a wheel or a finger on a control turns it. */
const keepForScrolling = {
  passive: true,
  handleEvent: (event: Event): void => {
    event.stopPropagation();
  },
};

function grid(module: ModuleView): TemplateResult {
  return html`<div
    class="roll"
    tabindex="-1"
    @scroll=${measure}
    @wheel=${keepForScrolling}
    @touchstart=${keepForScrolling}
    @pointerdown=${(event: PointerEvent) => {
      event.stopPropagation();
      if (event.button !== 0 || !within(event.target, '.lanes') || within(event.target, '.names')) return;
      measure();
      paint(event, module);
    }}
  >
    <div class="numbers" aria-hidden="true"><span></span>${STEPS.map((step) => html`<span>${step}</span>`)}</div>
    <div class="lanes" aria-hidden="true">
      <div class="names">
        ${guard([], () => FROM_THE_TOP.map((note) => html`<span class=${look(note)}>${noteName(note)}</span>`))}
      </div>
      ${STEPS.map((step) => lane(module, step))}
    </div>
    <div class="steps" role="group" aria-label="Steps" ${roving({ items: '[role=slider]' })}>
      <span></span>${STEPS.map((step) => stepName(module, step))}
    </div>
  </div>`;
}

export function pianoRoll(): TemplateResult {
  const all = sequencers();
  const key = (each: ModuleView): string => `${identity()} ${each.area} ${each.index}`;
  const module = all.find(isSelected) ?? all.find((each) => key(each) === shown) ?? all[0];
  if (!module) return html`<p class="hint">This patch has no SeqNote module.</p>`;
  shown = key(module);
  queueMicrotask(() => {
    afterDrawing(module);
  });
  const octave = (label: string, by: number): TemplateResult =>
    button(label, () => {
      scrollUp(by);
    });
  return html`<div class="row wrap">
      ${select(
        '',
        all.map(distinctTitle),
        all.indexOf(module),
        (index) => {
          update({ area: all[index]?.area === 'fx' ? 'fx' : 'voice', selection: new Set([need(all[index]).index]) });
        },
        { name: 'Sequencer' },
      )}
      <div class="segments" role="toolbar" aria-label="Scroll" ${roving()}>
        ${octave('Lower', -12)}${octave('Higher', 12)}
      </div>
      <p class="hint">Click or draw notes. A second click, or Enter, makes one a rest.</p>
    </div>
    ${keyed(shown, grid(module))}`;
}
