/** The Mutator's boxes. The server breeds the sounds. */
import { html, nothing, type TemplateResult } from 'lit';
import type { BoxId, BoxKind, Breeding, Group, ListBoxes } from '../core/protocol';
import { here, limits, parts, redraw, slot } from '../core/store';
import { capitalised, range } from '../core/util';
import { button, check, number } from '../ui/fields';
import { act, CachedAnswer, sends } from '../ui/intents';
import { type Entry, menu } from '../ui/menu';
import { carry, under, within } from '../ui/pointer';

const LOCKS: [Group, string][] = [
  ['osc_freq', 'OscFreq'],
  ['osc_fine', 'OscFine'],
  ['envelope', 'Envelope'],
  ['seq_value', 'SeqValue'],
  ['seq_event', 'SeqEvent'],
  ['delays', 'Delays'],
  ['effects', 'Effects'],
];
const BREEDINGS: Breeding[] = ['mutate', 'randomize', 'interpolate', 'cross'];
const BREEDING_KEYS: Record<string, Breeding> = { U: 'mutate', N: 'randomize', I: 'interpolate', X: 'cross' };
const MOTHER: BoxId = { kind: 'mother', index: 0 };
const FATHER: BoxId = { kind: 'father', index: 0 };
const sounds = new CachedAnswer<ListBoxes>();
const state = {
  chosen: MOTHER,
  // A page that has just been loaded does not know which box is heard.
  hasChosen: false,
  probability: 30,
  range: 30,
  linked: true,
  crossing: 20,
  seed: Math.floor(Math.random() * 9000),
  locked: new Set<Group>(['osc_freq']),
};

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
  const probability = how === 'cross' ? state.crossing : state.probability;
  act({
    do: 'breed',
    patch: here(),
    how,
    mother,
    father,
    locked: [...state.locked],
    seed: state.seed++,
    probability,
    range: state.range,
  });
}

const copy = (box: BoxId, to: BoxId): void => {
  act({ do: 'copyBox', patch: here(), box, to });
};
const words = (box: BoxId): string =>
  capitalised(box.kind === 'store' ? 'storage' : box.kind) + (isParent(box) ? '' : ` ${box.index + 1}`);
const squiggle = (box: BoxId): number[] | undefined =>
  sounds.get({ do: 'listBoxes', slot: slot().slot })?.find((each) => keyOf(each.box) === keyOf(box))?.points;

function listen(box: BoxId): void {
  change({ chosen: box, hasChosen: true });
  document.querySelector<HTMLElement>(`[data-box=${keyOf(box)}]`)?.focus();
  if (squiggle(box)) act({ do: 'audition', patch: here(), box });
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
  ];
}

export function onMutatorKey(event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.altKey || within(event.target, 'input[type=number]')) return;
  const all = rows().flat();
  const across = limits().variations;
  const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -across, ArrowDown: across }[event.key];
  const key = event.key.toUpperCase();
  const next = step
    ? all.at((all.findIndex(isChosen) + step) % all.length)
    : family()[Number(/^Digit(\d)$/.exec(event.code)?.[1]) - 1];
  const how = BREEDING_KEYS[key];
  const entry = entries(state.chosen).find((each) => each.keys === key);
  if (next) listen(next);
  else if (how) breed(how);
  else if (entry) entry.run?.();
  else return;
  event.preventDefault();
}

function boxView(box: BoxId): TemplateResult {
  const points = squiggle(box);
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
    aria-pressed=${state.hasChosen && isChosen(box) && parts.patch.variation === limits().scratchVariation}
    tabindex=${isChosen(box) ? 0 : -1}
    @click=${() => {
      listen(box);
    }}
    @dblclick=${() => {
      breed('mutate', box);
    }}
    @pointerdown=${(start: PointerEvent) => {
      if (points) carry(start, words(box), drop);
    }}
    @contextmenu=${(event: MouseEvent) => {
      event.preventDefault();
      menu(event, entries(box));
    }}
  >
    <small>${caption}</small>
    ${
      points
        ? html`<svg viewBox="0 0 23 128" preserveAspectRatio="none">
            <polyline points=${points.map((y, x) => `${x},${y}`).join(' ')} />
          </svg>`
        : nothing
    }
  </button>`;
}

function lock(group: Group, label: string): TemplateResult {
  const solo = (): void => {
    const others = [...LOCKS.map(([each]) => each), 'other' as const].filter((each) => each !== group);
    change({ locked: new Set(state.locked.has('other') && !state.locked.has(group) ? [] : others) });
  };
  return html`<div class="segments">
    ${button(
      label,
      () => {
        if (!state.locked.delete(group)) state.locked.add(group);
        state.locked.delete('other');
        redraw();
      },
      { name: `Lock ${label}`, pressed: state.locked.has(group) },
    )}${button('S', solo, { name: `Solo ${label}`, pressed: state.locked.has('other') && !state.locked.has(group) })}
  </div>`;
}

function rowView(row: BoxId[], index: number): TemplateResult {
  const kind = row[0]?.kind;
  const keep = button('Keep row', sends({ do: 'keepRow', patch: here(), row: index - 1 }), {
    name: `Copy storage row ${index} to the variations`,
    look: 'quiet',
  });
  return html`${row.map(boxView)}
  ${kind === 'store' ? keep : html`<small>${kind === 'variation' ? 'Variations' : 'Family'}</small>`}`;
}

export function mutator(): TemplateResult {
  return html`<div class="flow">
    <div class="brood">${rows().map(rowView)}</div>
    <div class="side">
      <div class="segments">
        ${BREEDINGS.map((how) =>
          button(capitalised(how), () => {
            breed(how);
          }),
        )}
      </div>
      <div class="row wrap end">
        ${number('Probability', state.probability, 0, 100, (value) => {
          change({ probability: value, range: state.linked ? value : state.range });
        })}
        ${number('Range', state.range, 0, 100, (value) => {
          change({ range: value, probability: state.linked ? value : state.probability });
        })}
        ${check('Link', state.linked, (linked) => {
          change({ linked });
        })}
        ${number('Crossing', state.crossing, 0, 100, (crossing) => {
          change({ crossing });
        })}
        ${number('Seed', state.seed, 0, 1e6, (seed) => {
          change({ seed });
        })}
      </div>
      <div class="row wrap locks"><small>Locks</small>${LOCKS.map(([group, label]) => lock(group, label))}</div>
    </div>
  </div>`;
}
