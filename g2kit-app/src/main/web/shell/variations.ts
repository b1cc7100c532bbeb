/** The variation buttons and their menu. */
import { html, type TemplateResult } from 'lit';
import { INIT, SCRATCH } from '../model';
import { type Entry, LINE, menu } from '../overlay/menu';
import { act } from '../socket';
import { parts, range, ui, update, variationName } from '../store';

function link(index: number): void {
  const linked = new Set(ui.linked.size > 0 ? ui.linked : [parts.patch.variation]);
  if (!linked.delete(index)) linked.add(index);
  update({ linked: linked.size > 1 ? linked : new Set() });
}

export function variationEntries(from: number): Entry[] {
  const others = range(INIT + 1).filter((index) => index !== from);
  const copy = (source: number, to: number[]) => () => { act('copyVariation', { from: source, to }, 'Copied.'); };
  return [
    { label: `Copy variation ${variationName(from)} to`, entries: [...others.map((to) => ({ label: variationName(to), run: copy(from, [to]) })), { label: 'All eight', run: copy(from, others.filter((to) => to !== INIT)) }] },
    { label: 'Reset from Init', disabled: from === INIT, run: copy(INIT, [from]) },
    LINE,
    { label: 'Edit together with', entries: [
      ...range(INIT).filter((index) => index !== parts.patch.variation).map((index) => ({ label: variationName(index), checked: ui.linked.has(index), run: () => { link(index); } })),
      { label: 'All eight', run: () => { update({ linked: new Set(range(INIT)) }); } },
      { label: 'None', run: () => { update({ linked: new Set() }); } }] },
    { label: 'Show what differs in', entries: [
      ...range(INIT + 1).filter((index) => index !== parts.patch.variation).map((variation) => ({ label: variationName(variation), checked: parts.patch.compared === variation, run: () => { act('compare', { variation }); } })),
      { label: 'None', run: () => { act('compare'); } }] },
  ];
}

export function variations(): TemplateResult {
  const { variation, compared } = parts.patch;
  return html`<div class="segments variations" role="group" aria-label="Variations">${range(INIT + 1).map((index) => html`
    <button data-menu aria-label="Variation ${variationName(index)}" aria-pressed=${index === variation} class="${ui.linked.has(index) ? 'linked' : ''} ${index === compared ? 'compared' : ''}"
      @click=${(event: MouseEvent) => { if (event.shiftKey) link(index); else act('variation', { variation: index }); }}
      @contextmenu=${(event: MouseEvent) => {
        event.preventDefault();
        menu(event, variationEntries(index));
      }}>${variationName(index)}</button>`)}
    ${variation === SCRATCH ? html`<button aria-pressed="true" title="Back to the variation" @click=${() => { act('endAudition'); }}>Audition ×</button>` : ''}</div>`;
}
