/**
 * The few things that panels are made of. The folder controls handles their events, and finds them by their data
 * attributes.
 */
import { html, nothing, svg, type SVGTemplateResult, type TemplateResult } from 'lit';
import { withPreview } from '../core/previews';
import type { Control, MorphRange, ValueView } from '../core/protocol';
import { ui } from '../core/store';
import { clamp } from '../core/util';
import { type Item, LABEL } from './cells';
import { text } from './text';

export interface Subject {
  /** "area:module:number", with ":slot" for one in another slot; or the name of an Adjuster knob. */
  address: string;
  sort: 'ref' | 'mode' | 'adjust';
  name: string;
  control: Control;
  max: number;
  bipolar: boolean;
  /** The values at the ends of a slider that spans only some. */
  low?: number;
  high?: number;
  /** Whether it belongs to a step after the last of its sequence. */
  unplayed?: boolean;
  value: ValueView;
}

const round = (number: number): string => number.toFixed(1);

function point(cx: number, cy: number, r: number, share: number): string {
  const angle = (share - 0.5) * 1.5 * Math.PI;
  return `${round(cx + r * Math.sin(angle))} ${round(cy - r * Math.cos(angle))}`;
}

function arc(cx: number, cy: number, r: number, from: number, to: number): string {
  const [low, high] = [clamp(Math.min(from, to), 0, 1), clamp(Math.max(from, to), 0, 1)];
  return `M${point(cx, cy, r, low)}A${r} ${r} 0 ${high - low > 2 / 3 ? 1 : 0} 1 ${point(cx, cy, r, high)}`;
}

/** The param's morph in the selected group, or else its first. */
const morphOf = ({ morphs }: ValueView): MorphRange | undefined =>
  morphs?.find((morph) => morph.group === ui.morphGroup) ?? morphs?.[0];
const morphLook = (group: number): string => (group === ui.morphGroup ? 'morph' : 'morph other');

function knob(at: Item, { value, max, bipolar }: Subject): SVGTemplateResult {
  const size = at.size ?? 24;
  const cx = at.x + (at.value === 'below' ? at.w : size) / 2;
  const cy = at.y + (at.value === 'below' ? size / 2 : at.value === 'above' ? at.h - size / 2 : at.h / 2);
  const r = size / 2 - 1.2;
  const share = Math.min(1, value.value / max);
  const morph = morphOf(value);
  const cap = r - (size > 20 ? 3.2 : 2.2);
  const room = at.w - size - 2;
  const wedge = ({ group, range }: MorphRange): SVGTemplateResult =>
    svg`<path class=${morphLook(group)} d="${arc(cx, cy, cap, share, share + range / max)}L${cx} ${cy}Z" />`;
  return svg`<path class="track" d=${arc(cx, cy, r, 0, 1)} /><path class="level"
    d=${arc(cx, cy, r, bipolar ? 0.5 : 0, share)} />
    <circle class="cap" cx=${cx} cy=${cy} r=${cap} />
    ${morph ? wedge(morph) : nothing}
    <path class="needle" d="M${point(cx, cy, cap * 0.3, share)}L${point(cx, cy, cap, share)}" />
    ${at.text ? text(at.text, 'label', at.x + size + 2, at.y + 11, room, true) : nothing}
    ${
      at.value === 'below'
        ? text(value.text, 'value', at.x, at.y + at.h - 1.5, at.w)
        : at.value === 'above'
          ? text(value.text, 'value', at.x, at.y + 7, at.w, true)
          : room > 6
            ? text(value.text, 'value', at.x + size + 2, at.y + at.h - 4.5, room, true)
            : nothing
    }`;
}

const wellHeight = (at: Item): number => at.h - 2 - LABEL * (at.lines ?? 1);

/** Where a slider's handle stands at a share of its span. */
export const heightOf = (at: Item, share: number): number => at.y + 2 + (wellHeight(at) - 4) * (1 - clamp(share, 0, 1));

function slider(at: Item, { value, max, bipolar, low = 0, high = max }: Subject): SVGTemplateResult {
  const y = (raw: number): number => heightOf(at, (raw - low) / (high - low));
  const bar = (look: string, from: number, to: number, x: number, w: number): SVGTemplateResult =>
    svg`<rect class=${look} x=${x} width=${w} y=${Math.min(y(from), y(to))} height=${Math.abs(y(from) - y(to))} />`;
  const morph = morphOf(value);
  const outside = value.value < low ? -1 : value.value > high && high < max ? 1 : 0;
  const lines = at.lines ?? 1;
  const room = at.w * lines;
  const line = (at.step ?? at.index) % lines;
  return svg`<rect class="well" x=${at.x + 1} y=${at.y} width=${at.w - 2} height=${wellHeight(at)} rx="2.5" />
    ${outside === 0 ? bar('column', bipolar ? max / 2 : 0, value.value, at.x + 2, at.w - 4) : nothing}
    ${morph ? bar(morphLook(morph.group), value.value, value.value + morph.range, at.x + 2, 4) : nothing}
    ${
      outside === 0
        ? svg`<rect class="handle" x=${at.x + 1} y=${y(value.value) - 1.5} width=${at.w - 2} height="3" rx="1.5" />`
        : svg`<path class="handle ${outside > 0 ? 'above' : 'below'}"
          d="M${at.x + at.w / 2} ${y(value.value)}l5 ${6 * outside}h-3.5v${5 * outside}h-3v${-5 * outside}h-3.5z" />`
    }
    ${text(value.text, 'value', at.x + (at.w - room) / 2, at.y + at.h - 2 - LABEL * (lines - 1 - line), room)}`;
}

/** A white key is as wide as its box only below the black ones. */
function pianoKey(at: Item, { value }: Subject): SVGTemplateResult {
  const top = typeof at.key === 'object' ? at.key : { ...at, h: 0 };
  const outline = `M${top.x} ${top.y}h${top.w}V${at.y}H${at.x + at.w}v${at.h}H${at.x}V${at.y}H${top.x}z`;
  return svg`<path class="key ${at.key === 'black' ? 'black-key' : 'white-key'}${value.morphs ? ' morphed' : ''}"
    d=${outline} />${text(at.text, 'value', at.x, at.y + at.h - 2.5, at.w)}`;
}

function face(at: Item, subject: Subject): SVGTemplateResult {
  const { value, control, max } = subject;
  const middle = at.y + at.h / 2;
  const key = (look: string): SVGTemplateResult =>
    svg`<rect class="${look}${value.morphs ? ' morphed' : ''}" x=${at.x} y=${at.y} width=${at.w} height=${at.h}
      rx="3" />`;
  switch (at.kind) {
    case 'knob':
      return knob(at, subject);
    case 'slider':
      return slider(at, subject);
    case 'power':
      return svg`${key('key')}<path class="glyph"
        d="M${at.x + at.w / 2} ${middle - 4}v4m-2.3-2.4a3.4 3.4 0 1 0 4.6 0" />`;
    case 'button':
      if (at.key) return pianoKey(at, subject);
      return svg`${key('key')}${text(
        value.labels?.[at.option ?? 0] ?? at.text,
        'value',
        at.x + 1,
        middle + 3,
        at.w - 2,
      )}`;
    default: {
      const right = at.x + at.w;
      const shown = text(value.text, 'value', at.x + 2, middle + 3, at.w - 11);
      // A click flips a two-way selector, so it is raised like a button, with a lever at one end or the other.
      if (max === 1)
        return svg`${key('key')}${shown}<rect class="groove" x=${right - 7} y=${middle - 4.5} width="4.5" height="9"
          rx="2.2" /><circle class="lever" cx=${right - 4.75} cy=${middle + (value.value > 0 ? -2.2 : 2.2)} r="1.9" />`;
      const mark =
        control === 'step'
          ? `M${right - 7} ${middle - 1}l2-2.5 2 2.5zm0 2l2 2.5 2-2.5z`
          : `M${right - 7.5} ${middle - 1}l2.3 3 2.3-3z`;
      return svg`${key('well')}${shown}<path class="caret" d=${mark} />`;
    }
  }
}

export function widget(at: Item, known: Subject, tabindex = -1): SVGTemplateResult {
  const subject = { ...known, value: withPreview(`${known.sort} ${known.address}`, known.value) };
  const { value, sort, address } = subject;
  const pressable = at.kind === 'button' || at.kind === 'power';
  const control = at.kind === 'slider' ? 'slider' : at.option === undefined ? subject.control : 'radio';
  const role = {
    radio: 'radio',
    toggle: 'switch',
    momentary: 'button',
    knob: 'slider',
    slider: 'slider',
    selector: 'spinbutton',
    step: 'spinbutton',
  }[control];
  const on = pressable && (at.option === undefined ? value.value > 0 : value.value === at.option);
  const slides = at.kind === 'slider';
  const ranged = role === 'slider' || role === 'spinbutton';
  const own = value.labels?.[at.option ?? 0];
  const look = `${on ? 'on' : ''}${value.other === undefined ? '' : ' differs'}${subject.unplayed ? ' unplayed' : ''}`;
  return svg`<g class=${look}
    data-control=${control}
    data-value=${value.value} data-max=${subject.max} data-option=${at.option ?? nothing}
    data-row=${slides && at.step !== undefined ? 'steps' : nothing} data-low=${slides ? (subject.low ?? 0) : nothing}
    data-high=${slides ? (subject.high ?? subject.max) : nothing}
    data-ref=${sort === 'ref' ? address : nothing} data-mode=${sort === 'mode' ? address : nothing}
    data-adjust=${sort === 'adjust' ? address : nothing}
    tabindex=${tabindex} role=${role} aria-label=${own && pressable ? `${subject.name} ${own}` : subject.name}
    aria-checked=${role === 'radio' || role === 'switch' ? on : nothing}
    aria-valuemin=${ranged ? 0 : nothing} aria-valuemax=${ranged ? subject.max : nothing}
    aria-valuenow=${ranged ? value.value : nothing} aria-valuetext=${ranged ? value.text : nothing}
    ><rect class="hit" x=${at.x} y=${at.y} width=${at.w} height=${at.h} rx="3" />${face(at, subject)}</g>`;
}

/** A knob or button outside any panel. */
export function dial(subject: Subject, beside = false): TemplateResult {
  const pressable = subject.control === 'toggle' || subject.control === 'momentary';
  const [w, h] = beside ? [64, 24] : [52, 44];
  const at: Item = pressable
    ? { kind: 'button', x: 6, y: h / 2 - 11, w: w - 12, h: 22, index: 0, text: subject.value.text }
    : {
        kind: 'knob',
        x: 0,
        y: 0,
        w,
        h,
        index: 0,
        text: '',
        size: beside ? 24 : 33,
        value: beside ? 'beside' : 'below',
      };
  return html`<svg class="panel dial" viewBox="0 0 ${w} ${h}">
    ${widget(at, pressable ? subject : { ...subject, control: 'knob' }, 0)}
  </svg>`;
}
