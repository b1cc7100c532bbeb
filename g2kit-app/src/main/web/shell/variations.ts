/** The variation buttons, their menu, and editing several variations together. */
import { html, nothing, type TemplateResult } from 'lit';
import { here, isAuditioning, limits, linked, parts, ui, update, variationName } from '../core/store';
import { range } from '../core/util';
import { button } from '../ui/fields';
import { act, sends } from '../ui/intents';
import { type Entry, LINE, menu } from '../ui/menu';
import { roving } from '../ui/roving';

/** The eight variations that have buttons on the synth, and Init. */
const withInit = (): number[] => range(limits().initVariation + 1);

/** The selected variation is always one of them, so that an edit is always heard. */
function linkWith(others: number[]): void {
  const wanted = new Set([parts.patch.variation, ...others]);
  update({ linked: wanted.size > 1 ? wanted : new Set() });
}

function toggleLink(index: number): void {
  if (isAuditioning()) return;
  linkWith(linked().includes(index) ? linked().filter((each) => each !== index) : [...linked(), index]);
}

function linkEntry(): Entry {
  const eight = range(limits().variations);
  return {
    label: 'Edit together with',
    disabled: isAuditioning(),
    entries: isAuditioning()
      ? undefined
      : [
          ...eight
            .filter((index) => index !== parts.patch.variation)
            .map((index) => ({
              label: variationName(index),
              checked: linked().includes(index),
              run: () => {
                toggleLink(index);
              },
            })),
          {
            label: 'All eight',
            run: () => {
              linkWith(eight);
            },
          },
          { label: 'None', run: unlink },
        ],
  };
}

function unlink(): void {
  linkWith([]);
}

export function variationEntries(from: number): Entry[] {
  const { initVariation: init, scratchVariation: scratch } = limits();
  const others = withInit().filter((index) => index !== from);
  const copy = (source: number, to: number[]) =>
    sends({ do: 'copyVariation', patch: here(), from: source, to }, 'Copied.');
  return [
    {
      label: from === scratch ? "Keep the Mutator's sound as" : `Copy variation ${variationName(from)} to`,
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
    from === scratch
      ? { label: 'Back to the variation', run: sends({ do: 'endAudition', patch: here() }) }
      : { label: 'Reset from Init', disabled: from === init, run: copy(init, [from]) },
    LINE,
    linkEntry(),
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

const menuOf =
  (index: number) =>
  (event: MouseEvent): void => {
    event.preventDefault();
    menu(event, variationEntries(index));
  };

export function variations(): TemplateResult {
  const { variation, compared } = parts.patch;
  return html`<div class="segments variations" role="group" aria-label="Variations" ${roving()}>
    ${withInit().map(
      (index) =>
        html` <button
          data-menu
          aria-label="Variation ${variationName(index)}"
          aria-pressed=${index === variation}
          class="${linked().includes(index) ? 'linked' : ''} ${index === compared ? 'compared' : ''}"
          @click=${(event: MouseEvent) => {
            if (event.shiftKey) toggleLink(index);
            else act({ do: 'selectVariation', patch: here(), variation: index });
          }}
          @contextmenu=${menuOf(index)}
        >
          ${variationName(index)}
        </button>`,
    )}
    ${
      isAuditioning()
        ? html`<button
            data-menu
            aria-pressed="true"
            title="You hear a sound of the Mutator. Click to go back to the variation."
            @click=${sends({ do: 'endAudition', patch: here() })}
            @contextmenu=${menuOf(variation)}
          >
            Mutator ×
          </button>`
        : nothing
    }
  </div>`;
}

/** A line above the canvas for as long as variations are linked, because the others change unheard. */
export function editedTogether(): TemplateResult | typeof nothing {
  if (ui.linked.size === 0) return nothing;
  const names = new Intl.ListFormat('en-GB').format([...ui.linked].sort((a, b) => a - b).map(variationName));
  const selected = isAuditioning() ? "The Mutator's sound" : `Variation ${variationName(parts.patch.variation)}`;
  const isOn = linked().length > 0;
  return html`<div class="together ${isOn ? '' : 'paused'}">
    <p role="status">
      ${
        isOn
          ? `The values and morphs that you set go to variations ${names}.`
          : `${selected} is edited alone. Variations ${names} are edited together while one of them is selected.`
      }
    </p>
    ${button('Stop', unlink, { name: 'Stop editing together' })}
  </div>`;
}
