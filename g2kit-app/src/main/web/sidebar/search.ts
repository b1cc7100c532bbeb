import { html, nothing, type TemplateResult } from 'lit';
import { parts, redraw } from '../core/store';
import { held, valueOf } from '../ui/fields';

/** A search field and its text. */
export class Search {
  text = '';

  constructor(private readonly name: string) {}

  /** Down leads into the list, and Enter also opens its first row. */
  view(toList: (field: Element, open: boolean) => void): TemplateResult {
    return html`<input
      type="search"
      aria-label=${this.name}
      placeholder=${this.name}
      title=${parts.sound.keysPlay ? 'While the keys play, a capital letter in the list begins a search.' : nothing}
      spellcheck="false"
      .value=${held(this.text)}
      @input=${(event: Event) => {
        this.text = valueOf(event);
        redraw();
      }}
      @keydown=${(event: KeyboardEvent) => {
        if (event.isComposing || !(event.key === 'ArrowDown' || (event.key === 'Enter' && this.text))) return;
        event.preventDefault();
        toList(event.target as Element, event.key === 'Enter');
      }}
    />`;
  }
}

export const isLetter = (event: KeyboardEvent): boolean =>
  /^\p{L}$/u.test(event.key) && !(event.ctrlKey || event.metaKey || event.altKey);

/** Hands a letter or Backspace that is typed in a list to its search field. Digits go on choosing variations. */
export function typeInto(field: HTMLInputElement | null | undefined, event: KeyboardEvent): boolean {
  if (!field || !(isLetter(event) || (event.key === 'Backspace' && field.value))) return false;
  event.stopPropagation();
  field.focus();
  field.setSelectionRange(isLetter(event) ? 0 : field.value.length, field.value.length);
  return true;
}
