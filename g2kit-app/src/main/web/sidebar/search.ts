import { html, type TemplateResult } from 'lit';
import { redraw } from '../core/store';
import { held, valueOf } from '../ui/fields';

/** A search field and its text. */
export class Search {
  text = '';

  constructor(private readonly name: string) {}

  view(): TemplateResult {
    return html`<input
      type="search"
      aria-label=${this.name}
      placeholder=${this.name}
      spellcheck="false"
      .value=${held(this.text)}
      @input=${(event: Event) => {
        this.text = valueOf(event);
        redraw();
      }}
    />`;
  }
}
