/** The signals that this tab watches: one in a bubble at the pointer, and some pinned beside the canvas. */
import { html, nothing, render, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { CanvasArea } from '../core/areas';
import type { JackId, ScopeView, Watch } from '../core/protocol';
import { identity, parts, redraw, slot, ui } from '../core/store';
import { clamp, need } from '../core/util';
import { button } from '../ui/fields';
import { act } from '../ui/intents';
import type { Entry, Point } from '../ui/menu';
import { spectrum, waveform } from './traces';

/** A jack of the patch on show. */
export interface Signal {
  area: CanvasArea;
  jack: JackId;
  name: string;
  color: string;
}

interface Watched {
  watch: Watch;
  signal: Signal;
  generation: number;
}

const MODEL = html`<i class="model" title="Worked out on this computer, not measured in the G2">Model</i>`;

let pinned: Watched[] = [];
let pointed: (Watched & { at: Point; patch: string }) | undefined;
let views: ScopeView[] = [];
let lastId = 0;
let sent = '[]';
let planned = false;

const watched = (signal: Signal): Watched => ({
  watch: { id: ++lastId, slot: slot().slot, area: signal.area, jack: signal.jack, spectrum: false },
  signal,
  generation: slot().generation,
});
const viewOf = ({ watch }: Watched): ScopeView | undefined => views.find((view) => view.id === watch.id);
const shows = ({ watch }: Watched, { area, jack }: Signal): boolean =>
  watch.slot === slot().slot && watch.area === area && watch.jack.join() === jack.join();

/** A scope outlasts its module, which an undo may bring back, but not its patch. */
const exists = ({ watch, generation }: Watched): boolean =>
  parts.performance.slots.some((each) => each.slot === watch.slot && each.generation === generation);

function unpin(scope: Watched): void {
  pinned = pinned.filter((each) => each !== scope);
  redraw();
}

export function pinEntry(signal: Signal): Entry {
  const { mode, mostPinned } = parts.sound;
  const already = pinned.find((each) => shows(each, signal));
  const label =
    parts.synth.role === 'real'
      ? 'Pin as a scope, from the model'
      : mode === 'off'
        ? 'Switch the sound on, and pin as a scope'
        : 'Pin as a scope';
  const isFull = !already && pinned.length >= mostPinned;
  return {
    label: already ? 'Close its scope' : isFull ? `${label} (${mostPinned} are open)` : label,
    disabled: isFull,
    run: () => {
      if (already) {
        unpin(already);
        return;
      }
      if (mode === 'off') act({ do: 'switchEngine', on: true });
      pinned = [...pinned, watched(signal)];
      redraw();
    },
  };
}

/** Without a signal, the bubble goes away. */
export function pointAt(target?: { signal: Signal; at: Point }): void {
  if (!target && !pointed) return;
  const same = target && pointed && shows(pointed, target.signal) ? pointed : undefined;
  pointed = target && { ...(same ?? watched(target.signal)), at: target.at, patch: identity() };
  followScopes();
}

function controls({ watch }: Watched, view: ScopeView | undefined): TemplateResult {
  const { spans } = parts.sound;
  const now = watch.span ?? spans.indexOf(view?.span ?? '');
  const setSpan = (span: number | undefined) => () => {
    watch.span = span === undefined ? undefined : clamp(span, 0, spans.length - 1);
    followScopes();
  };
  return html`<div class="row">
    <div class="segments grow">
      ${button('−', setSpan(now - 1), { name: 'Shorter time' })}
      ${button('Auto', setSpan(watch.span === undefined ? now : undefined), { pressed: watch.span === undefined })}
      ${button('+', setSpan(now + 1), { name: 'Longer time' })}
    </div>
    ${button(
      'Spectrum',
      () => {
        watch.spectrum = !watch.spectrum;
        followScopes();
      },
      { pressed: watch.spectrum },
    )}
  </div>`;
}

const readings = (view: ScopeView): TemplateResult =>
  html`<p class="readings"><span class="reading">${view.reading}</span><span class="pitch">${view.pitch}</span></p>`;

function scope(each: Watched): TemplateResult {
  const view = parts.sound.mode === 'off' ? undefined : viewOf(each);
  const name = view?.source || each.signal.name;
  return html`<section class="scope ${each.signal.color}" aria-label="Scope of ${name}">
    <div class="row">
      <h2 class="grow" title=${each.signal.name}><small>${each.watch.slot}</small> ${name}</h2>
      ${parts.sound.mode === 'model' ? MODEL : nothing}
      ${button(
        '×',
        () => {
          unpin(each);
        },
        { name: 'Close the scope', look: 'quiet' },
      )}
    </div>
    ${view ? [waveform(view), spectrum(view), readings(view)] : nothing}
    ${parts.sound.mode === 'off' ? html`<p class="hint">The engine is off. See the Sound pane.</p>` : nothing}
    ${controls(each, view)}
  </section>`;
}

function bubble(): TemplateResult | typeof nothing {
  const view = pointed && viewOf(pointed);
  if (!pointed || !view?.reading) return nothing;
  const { clientX: x, clientY: y } = pointed.at;
  const canPin = view.source && pinned.length < parts.sound.mostPinned;
  const shift = `${x > innerWidth - 260 ? 'calc(-100% - 16px)' : '16px'} ${y < 200 ? '16px' : 'calc(-100% - 16px)'}`;
  return html`<div class="scope bubble ${pointed.signal.color}" style="left:${x}px;top:${y}px;translate:${shift}">
    <div class="row">
      <h2 class="grow">${view.source || pointed.signal.name}</h2>
      ${parts.sound.mode === 'model' ? MODEL : nothing}
    </div>
    ${waveform(view)}${readings(view)}${canPin ? html`<small>Right-click to pin it.</small>` : nothing}
  </div>`;
}

function paint(): void {
  planned = false;
  const column = need(document.getElementById('scopes'));
  column.hidden = pinned.length === 0;
  render(
    repeat(pinned, (each) => each.watch.id, scope),
    column,
  );
  render(bubble(), need(document.getElementById('bubble')));
}

export function showScopes(latest: ScopeView[]): void {
  views = latest;
  if (!planned && ui.online) {
    planned = true;
    requestAnimationFrame(paint);
  }
}

/** To be called after each drawing. It forgets patches that are gone, and tells the server what is wanted. */
export function followScopes(): void {
  pinned = pinned.filter(exists);
  if (pointed && (!exists(pointed) || pointed.patch !== identity() || parts.sound.mode === 'off')) pointed = undefined;
  const watches = ui.online && !document.hidden ? [...pinned, ...(pointed ? [pointed] : [])] : [];
  const wanted = JSON.stringify(watches.map((each) => each.watch));
  if (wanted !== sent) act({ do: 'watchSignals', watches: watches.map((each) => each.watch) });
  sent = wanted;
  paint();
}
