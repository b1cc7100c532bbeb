/** The Mutator's boxes. The server breeds the sounds. */
import { html, nothing, type TemplateResult } from 'lit';
import { SCRATCH } from '../model';
import { type Entry, menu } from '../overlay/menu';
import { carry, under, within } from '../pointer';
import { button, check, number } from '../shell/fields';
import { act, Fresh } from '../socket';
import { parts, range, redraw } from '../store';

const LOCKS = { OSC_FREQ: 'OscFreq', OSC_FINE: 'OscFine', ENVELOPE: 'Envelope', SEQ_VALUE: 'SeqValue', SEQ_EVENT: 'SeqEvent', DELAYS: 'Delays', EFFECTS: 'Effects' };
const FAMILY = ['mother', ...range(6).map((i) => `child${i}`), 'father'];
const ROWS = [FAMILY, ...range(3).map((row) => range(8, row * 8).map((i) => `store${i}`)), range(8).map((i) => `variation${i}`)];

const boxes = new Fresh<Record<string, number[]>>('boxes');
const state = { chosen: 'mother', probability: 30, range: 30, linked: true, crossing: 20, seed: Math.floor(Math.random() * 9000), locked: new Set(['OSC_FREQ']) };

function change(values: Partial<typeof state>): void {
  Object.assign(state, values);
  redraw();
}

function breed(how: string, mother = 'mother', father = 'father'): void {
  act('breed', { how, mother, father, locked: [...state.locked], seed: state.seed++, probability: how === 'cross' ? state.crossing : state.probability, range: state.range });
}

const copy = (box: string, to: string): void => { act('copyBox', { box, to }); };
const words = (box: string): string => box.replace('store', 'storage').replace(/\d+/, (n) => ` ${Number(n) + 1}`).replace(/^./, (first) => first.toUpperCase());
const squiggles = (): Record<string, number[]> => boxes.get() ?? {};

function listen(box: string): void {
  change({ chosen: box });
  document.querySelector<HTMLElement>(`[data-box=${box}]`)?.focus();
  if (squiggles()[box]) act('audition', { box });
}

function entries(box: string): Entry[] {
  return [
    { label: 'Make it the mother, and mutate', keys: 'E', run: () => { breed('mutate', box); } },
    { label: 'Copy to the mother', keys: 'O', run: () => { copy(box, 'mother'); } },
    { label: 'Copy to the father', keys: 'T', run: () => { copy(box, 'father'); } },
    { label: 'Copy to storage', keys: 'S', run: () => { copy(box, 'store'); } },
    { label: 'Keep as variation', entries: range(8).map((i) => ({ label: String(i + 1), run: () => { copy(box, `variation${i}`); } })) },
  ];
}

export function onMutatorKey(event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.altKey || within(event.target, 'input[type=number]')) return;
  const all = ROWS.flat();
  const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -8, ArrowDown: 8 }[event.key];
  const key = event.key.toUpperCase();
  const next = step ? all.at((all.indexOf(state.chosen) + step) % all.length) : FAMILY[Number(/^Digit(\d)$/.exec(event.code)?.[1]) - 1];
  const how = { U: 'mutate', N: 'randomize', I: 'interpolate', X: 'cross' }[key];
  const entry = entries(state.chosen).find((each) => each.keys === key);
  if (next) listen(next);
  else if (how) breed(how);
  else if (entry) entry.run?.();
  else return;
  event.preventDefault();
}

function boxView(box: string, points: number[] | undefined): TemplateResult {
  const drop = (end: PointerEvent): void => {
    const to = under(end, '[data-box]')?.dataset.box;
    if (!to || to === box) return;
    if (end.shiftKey) breed('interpolate', box, to);
    else if (end.ctrlKey || end.metaKey) breed('cross', box, to);
    else copy(box, to);
  };
  return html`<button class="box ${points ? 'used' : ''}" data-box=${box} data-menu aria-label=${words(box)} aria-pressed=${box === state.chosen && parts.patch.variation === SCRATCH} tabindex=${box === state.chosen ? 0 : -1}
    @click=${() => { listen(box); }} @dblclick=${() => { breed('mutate', box); }} @pointerdown=${(start: PointerEvent) => { if (points) carry(start, words(box), drop); }}
    @contextmenu=${(event: MouseEvent) => {
      event.preventDefault();
      menu(event, entries(box));
    }}><small>${box.startsWith('store') ? '' : words(box).replace(/Child |Variation /, '')}</small>
    ${points ? html`<svg viewBox="0 0 23 128" preserveAspectRatio="none"><polyline points=${points.map((y, x) => `${x},${y}`).join(' ')} /></svg>` : nothing}</button>`;
}

function lock(group: string, label: string): TemplateResult {
  const solo = (): void => {
    const others = [...Object.keys(LOCKS), 'OTHER'].filter((each) => each !== group);
    change({ locked: new Set(state.locked.has('OTHER') && !state.locked.has(group) ? [] : others) });
  };
  return html`<div class="segments">${button(label, () => {
    if (!state.locked.delete(group)) state.locked.add(group);
    state.locked.delete('OTHER');
    redraw();
  }, { name: `Lock ${label}`, pressed: state.locked.has(group) })}${button('S', solo, { name: `Solo ${label}`, pressed: state.locked.has('OTHER') && !state.locked.has(group) })}</div>`;
}

export function mutator(): TemplateResult {
  const points = squiggles();
  return html`<div class="flow">
    <div class="brood">${ROWS.map((row, i) => html`${row.map((box) => boxView(box, points[box]))}
      ${i === 0 || i === 4 ? html`<small>${i === 0 ? 'Family' : 'Variations'}</small>` : button('Keep row', () => { act('keepRow', { row: i - 1 }); }, { name: `Copy storage row ${i} to the variations`, look: 'quiet' })}`)}</div>
    <div class="side">
      <div class="segments">${['Mutate', 'Randomize', 'Interpolate', 'Cross'].map((how) => button(how, () => { breed(how.toLowerCase()); }))}</div>
      <div class="row wrap end">
        ${number('Probability', state.probability, 0, 100, (value) => { change({ probability: value, range: state.linked ? value : state.range }); })}
        ${number('Range', state.range, 0, 100, (value) => { change({ range: value, probability: state.linked ? value : state.probability }); })}
        ${check('Link', state.linked, (linked) => { change({ linked }); })}
        ${number('Crossing', state.crossing, 0, 100, (crossing) => { change({ crossing }); })}
        ${number('Seed', state.seed, 0, 1e6, (seed) => { change({ seed }); })}</div>
      <div class="row wrap locks"><small>Locks</small>${Object.entries(LOCKS).map(([group, label]) => lock(group, label))}</div>
    </div></div>`;
}
