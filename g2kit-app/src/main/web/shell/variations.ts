/** The variation buttons and their menu. */
import { html, type TemplateResult } from 'lit';
import { here, limits, parts, ui, update, variationName } from '../core/store';
import { range } from '../core/util';
import { act, sends } from '../ui/intents';
import { type Entry, LINE, menu } from '../ui/menu';

/** The eight variations that have buttons on the synth, and Init. */
const withInit = (): number[] => range(limits().initVariation + 1);

function link(index: number): void {
  const wanted = new Set(ui.linked.size > 0 ? ui.linked : [parts.patch.variation]);
  if (!wanted.delete(index)) wanted.add(index);
  update({ linked: wanted.size > 1 ? wanted : new Set() });
}

export function variationEntries(from: number): Entry[] {
  const { variations: count, initVariation: init } = limits();
  const others = withInit().filter((index) => index !== from);
  const copy = (source: number, to: number[]) =>
    sends({ do: 'copyVariation', patch: here(), from: source, to }, 'Copied.');
  return [
    {
      label: `Copy variation ${variationName(from)} to`,
      entries: [
        ...others.map((to) => ({ label: variationName(to), run: copy(from, [to]) })),
        {
          label: 'All eight',
          run: copy(
            from,
            others.filter((to) => to !== init),
          ),
        },
      ],
    },
    { label: 'Reset from Init', disabled: from === init, run: copy(init, [from]) },
    LINE,
    {
      label: 'Edit together with',
      entries: [
        ...range(count)
          .filter((index) => index !== parts.patch.variation)
          .map((index) => ({
            label: variationName(index),
            checked: ui.linked.has(index),
            run: () => {
              link(index);
            },
          })),
        {
          label: 'All eight',
          run: () => {
            update({ linked: new Set(range(count)) });
          },
        },
        {
          label: 'None',
          run: () => {
            update({ linked: new Set() });
          },
        },
      ],
    },
    {
      label: 'Show what differs in',
      entries: [
        ...withInit()
          .filter((index) => index !== parts.patch.variation)
          .map((variation) => ({
            label: variationName(variation),
            checked: parts.patch.compared === variation,
            run: sends({ do: 'compareVariation', variation }),
          })),
        { label: 'None', run: sends({ do: 'compareVariation' }) },
      ],
    },
  ];
}

export function variations(): TemplateResult {
  const { variation, compared } = parts.patch;
  return html`<div class="segments variations" role="group" aria-label="Variations">
    ${withInit().map(
      (index) =>
        html` <button
          data-menu
          aria-label="Variation ${variationName(index)}"
          aria-pressed=${index === variation}
          class="${ui.linked.has(index) ? 'linked' : ''} ${index === compared ? 'compared' : ''}"
          @click=${(event: MouseEvent) => {
            if (event.shiftKey) link(index);
            else act({ do: 'selectVariation', patch: here(), variation: index });
          }}
          @contextmenu=${(event: MouseEvent) => {
            event.preventDefault();
            menu(event, variationEntries(index));
          }}
        >
          ${variationName(index)}
        </button>`,
    )}
    ${
      variation === limits().scratchVariation
        ? html`<button
            aria-pressed="true"
            title="Back to the variation"
            @click=${sends({ do: 'endAudition', patch: here() })}
          >
            Audition ×
          </button>`
        : ''
    }
  </div>`;
}
