/** A drawn keyboard. */
import { html, svg, type TemplateResult } from 'lit';
import { noteName } from '../core/store';
import { range } from '../core/util';

export const isBlack = (note: number): boolean => [1, 3, 6, 8, 10].includes(note % 12);

/** Black and white keys are equally wide at their top ends, so that a key range drawn above lines up with them. */
export function piano(first: number, count: number, isDown: (note: number) => boolean): TemplateResult {
  const x = (note: number): string => `${((note - first) / count) * 100}%`;
  const key = (note: number): unknown => {
    const black = isBlack(note);
    const [left, right] = [!black && isBlack(note + 11) ? 0.5 : 0, !black && isBlack(note + 1) ? 0.5 : 0];
    return svg`<rect class="${black ? 'ebony' : 'ivory'} ${isDown(note) ? 'down' : ''}" data-note=${note}
      x=${x(note - left)} y="-3" width=${x(first + 1 + left + right)} height=${black ? '64%' : '100%'} rx="2" />`;
  };
  const notes = range(count, first).filter((note) => note < 128);
  return html`<svg class="piano" aria-hidden="true">
    ${notes.filter((note) => !isBlack(note)).map(key)}${notes.filter(isBlack).map(key)}
    ${notes
      .filter((note) => note % 12 === 0 && count < 100 && note < first + count - 1)
      .map((note) => svg`<text x=${x(note + 0.75)} y="88%">${noteName(note)}</text>`)}
  </svg>`;
}
