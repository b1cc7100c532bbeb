/** The Mutator's boxes. The server breeds the sounds. */
import { html, nothing, type TemplateResult } from 'lit';
import type { BoxId, BoxKind, BoxView, Breeding, ListBoxes } from '../core/protocol';
import { here, identity, limits, parts, redraw, slot } from '../core/store';
import { capitalised, range } from '../core/util';
import { chord } from '../ui/chords';
import { button, number } from '../ui/fields';
import { act, ask, CachedAnswer, sends } from '../ui/intents';
import { type Entry, menu } from '../ui/menu';
import { carry, under, within } from '../ui/pointer';
import { roving } from '../ui/roving';
import { locks, rateFields } from './mutatorSettings';

const BREEDINGS: Breeding[] = ['mutate', 'randomize', 'interpolate', 'cross'];
const BREEDING_KEYS: Record<string, Breeding> = { U: 'mutate', N: 'randomize', I: 'interpolate', X: 'cross' };
const MOTHER: BoxId = { kind: 'mother', index: 0 };
const FATHER: BoxId = { kind: 'father', index: 0 };
const sounds = new CachedAnswer<ListBoxes>();
const state = { patch: '', chosen: MOTHER, seed: Math.floor(Math.random() * 9000) };
const FIRST_CHILD: BoxId = { kind: 'child', index: 0 };

const isParent = ({ kind }: BoxId): boolean => kind === 'mother' || kind === 'father';
const keyOf = (box: BoxId): string => (isParent(box) ? box.kind : `${box.kind}${box.index}`);
const isChosen = (box: BoxId): boolean => keyOf(box) === keyOf(state.chosen);
const boxesOf = (kind: BoxKind): BoxId[] => parts.catalog.boxes.filter((box) => box.kind === kind);
const family = (): BoxId[] => [MOTHER, ...boxesOf('child'), FATHER];

/** The boxes as they are drawn: a row of parents and children, rows of storage, and a row of variations. */
function rows(): BoxId[][] {
  const [stored, across] = [boxesOf('store'), limits().variations];
  const storage = range(stored.length / across).map((row) => stored.slice(row * across, (row + 1) * across));
  return [family(), ...storage, boxesOf('variation')];
}

function change(values: Partial<typeof state>): void {
  Object.assign(state, values);
  redraw();
}

function breed(how: Breeding, mother = MOTHER, father = FATHER): void {
  void ask({ do: 'breed', patch: here(), how, mother, father, seed: state.seed++ }).then((done) => {
    if (done) choose(FIRST_CHILD, within(document.activeElement, '[data-box]') !== null);
  });
}

function choose(box: BoxId, focus: boolean): void {
  change({ chosen: box });
  if (focus) document.querySelector<HTMLElement>(`[data-box=${keyOf(box)}]`)?.focus();
}

const copy = (box: BoxId, to: BoxId): void => {
  act({ do: 'copyBox', patch: here(), box, to });
};
const words = (box: BoxId): string =>
  capitalised(box.kind === 'store' ? 'storage' : box.kind) + (isParent(box) ? '' : ` ${box.index + 1}`);
const viewOf = (box: BoxId): BoxView | undefined =>
  sounds.get({ do: 'listBoxes', slot: slot().slot })?.find((each) => keyOf(each.box) === keyOf(box));
const isHeard = (box: BoxId): boolean =>
  keyOf(box) === keyOf(parts.audition ?? { kind: 'variation', index: parts.patch.variation });
const empty = (boxes: BoxId[]): (() => void) => sends({ do: 'emptyBoxes', patch: here(), boxes });

function listen(box: BoxId): void {
  choose(box, true);
  if (viewOf(box)) act({ do: 'audition', patch: here(), box });
}

function entries(box: BoxId): Entry[] {
  return [
    {
      label: 'Make it the mother, and mutate',
      keys: 'E',
      run: () => {
        breed('mutate', box);
      },
    },
    {
      label: 'Copy to the mother',
      keys: 'O',
      run: () => {
        copy(box, MOTHER);
      },
    },
    {
      label: 'Copy to the father',
      keys: 'T',
      run: () => {
        copy(box, FATHER);
      },
    },
    { label: 'Copy to storage', keys: 'S', run: sends({ do: 'storeBox', patch: here(), box }) },
    {
      label: 'Keep as variation',
      entries: boxesOf('variation').map((to) => ({
        label: String(to.index + 1),
        run: () => {
          copy(box, to);
        },
      })),
    },
    { label: 'Empty the box', keys: 'Delete', disabled: box.kind === 'variation' || !viewOf(box), run: empty([box]) },
  ];
}

export function onMutatorKey(event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.altKey || within(event.target, 'input[type=number]')) return;
  const all = rows().flat();
  const across = limits().variations;
  const step = within(event.target, '[role=toolbar]')
    ? undefined
    : { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -across, ArrowDown: across }[event.key];
  const key = chord(event, parts.sound.keysPlay);
  const next = step ? all.at((all.findIndex(isChosen) + step) % all.length) : family()[Number(key) - 1];
  const how = BREEDING_KEYS[key];
  const entry = entries(state.chosen).find((each) => each.keys === (key === 'Backspace' ? 'Delete' : key));
  if (next) listen(next);
  else if (how) breed(how);
  else if (!entry) return;
  else if (!entry.disabled) entry.run?.();
  event.preventDefault();
}

function boxView(box: BoxId): TemplateResult {
  const { points, tweaked } = viewOf(box) ?? {};
  const caption = isParent(box) ? words(box) : box.kind === 'store' ? '' : box.index + 1;
  const drop = (end: PointerEvent): void => {
    const key = under(end, '[data-box]')?.dataset.box;
    const to = parts.catalog.boxes.find((each) => keyOf(each) === key);
    if (!to || key === keyOf(box)) return;
    if (end.shiftKey) breed('interpolate', box, to);
    else if (end.ctrlKey || end.metaKey) breed('cross', box, to);
    else copy(box, to);
  };
  return html`<button
    class="box ${points ? 'used' : ''}"
    data-box=${keyOf(box)}
    data-menu
    aria-label=${words(box)}
    aria-pressed=${isHeard(box)}
    aria-description=${tweaked ? 'Tweaked, and in no variation yet' : points ? nothing : 'Empty'}
    tabindex=${isChosen(box) ? 0 : -1}
    @click=${() => {
      listen(box);
    }}
    @dblclick=${() => {
      if (points ?? box.kind === 'mother') breed('mutate', box);
    }}
    @pointerdown=${(start: PointerEvent) => {
      if (points) carry(start, words(box), drop);
    }}
    @contextmenu=${(event: MouseEvent) => {
      event.preventDefault();
      menu(event, entries(box));
    }}
  >
    <small>${caption}</small
    >${tweaked ? html`<i class="unsaved" title="Tweaked, and in no variation yet"></i>` : nothing}
    ${
      points
        ? html`<svg viewBox="0 0 23 128" preserveAspectRatio="none" aria-hidden="true">
            <polyline points=${points.map((y, x) => `${x},${y}`).join(' ')} />
          </svg>`
        : nothing
    }
  </button>`;
}

function rowView(row: BoxId[], index: number): TemplateResult {
  const kind = row[0]?.kind;
  const disabled = !row.some(viewOf);
  const keep = sends({ do: 'keepRow', patch: here(), row: index - 1 });
  return html`${row.map(boxView)}
  ${
    kind === 'store'
      ? html`<div class="segments" role="toolbar" aria-label="Storage row ${index}" ${roving()}>
          ${button('Keep', keep, { name: `Keep storage row ${index} as the variations`, disabled })}
          ${button('Empty', empty(row), { name: `Empty storage row ${index}`, disabled })}
        </div>`
      : html`<small>${kind === 'variation' ? 'Variations' : 'Family'}</small>`
  }`;
}

export function mutator(): TemplateResult {
  if (state.patch !== identity()) Object.assign(state, { patch: identity(), chosen: MOTHER });
  return html`<div class="flow">
    <div class="brood">${rows().map(rowView)}</div>
    <div class="side">
      <div class="segments" role="toolbar" aria-label="Breed" ${roving()}>
        ${BREEDINGS.map((how) =>
          button(capitalised(how), () => {
            breed(how);
          }),
        )}
      </div>
      <div class="row wrap end">
        ${rateFields()}
        ${number('Seed', state.seed, 0, 1e6, (seed) => {
          change({ seed });
        })}
      </div>
      ${locks()}
    </div>
  </div>`;
}
