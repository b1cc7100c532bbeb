import { html, type TemplateResult } from 'lit';
import { held, valueOf } from '../shell/fields';
import { redraw } from '../store';

/** A search field and its text. */
export class Search {
  text = '';

  constructor(private readonly name: string) {}

  view(): TemplateResult {
    return html`<input type="search" aria-label=${this.name} placeholder=${this.name} spellcheck="false" .value=${held(this.text)} @input=${(event: Event) => {
      this.text = valueOf(event);
      redraw();
    }} />`;
  }
}
