/** The module types by category, and the user's building blocks. */
import { html, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { add, insertBlock, offeredPages, offeredTypes, typesOn } from '../canvas/actions';
import { colorEntries } from '../canvas/menus';
import { searchable } from '../canvas/search';
import { type Place, placeUnder } from '../canvas/view';
import { matching } from '../core/matching';
import type { ListBlocks, ModuleTypeView } from '../core/protocol';
import { redraw, ui } from '../core/store';
import { HELP } from '../panel/help';
import { tint } from '../panel/panel';
import { announce } from '../ui/dialogs';
import { button } from '../ui/fields';
import { CachedAnswer } from '../ui/intents';
import { below, menu } from '../ui/menu';
import { carry } from '../ui/pointer';
import { roving } from '../ui/roving';
import { Search } from './search';

const BLOCKS = 'Blocks';
const search = new Search('Search modules');
const blocks = new CachedAnswer<ListBlocks>();
let page = 'Osc';

function row(name: string, detail: string, help: string, put: (place?: Place) => void): TemplateResult {
  return html`<button
    title=${help}
    @pointerenter=${() => {
      announce(help);
    }}
    @click=${(event: MouseEvent) => {
      if (event.detail < 2) put();
    }}
    @pointerdown=${(start: PointerEvent) => {
      carry(start, name, (end) => {
        const place = placeUnder(end);
        if (place) put(place);
      });
    }}
  >
    <span>${name}</span> <small>${detail}</small>
  </button>`;
}

function typeRows(): TemplateResult[] {
  const types: ModuleTypeView[] = search.text
    ? matching(
        offeredTypes().map((type) => ({ ...type, ...searchable(type) })),
        search.text,
      )
    : typesOn(page);
  return types.map((type) =>
    row(
      type.name,
      type.longName.replaceAll(' ', '') === type.name ? '' : type.longName,
      HELP[type.name] ?? '',
      (place) => {
        add(type, place);
      },
    ),
  );
}

function blockRows(): unknown {
  const names = blocks.get({ do: 'listBlocks' }, ui.blocksSaved) ?? [];
  return names.length === 0
    ? html`<p class="hint">Select some modules, and choose “Save as a building block” from their menu.</p>`
    : names.map((name) =>
        row(name, '', '', (place) => {
          insertBlock(name, place);
        }),
      );
}

export function palette(): TemplateResult {
  const pages = [...offeredPages(), BLOCKS];
  return html`<div class="row">
      ${search.view()}<button
        aria-label="Module colour"
        title="Module colour"
        @click=${(event: Event) => {
          menu(below(event.currentTarget), colorEntries());
        }}
      >
        <i class="swatch" style="background:${tint(ui.color)}"></i>
      </button>
    </div>
    <div class="pages" role="toolbar" aria-label="Categories" ${roving({ shape: 'grid' })}>
      ${pages.map((name) =>
        button(
          name,
          () => {
            [page, search.text] = [name, ''];
            redraw();
          },
          { pressed: name === page && !search.text },
        ),
      )}
    </div>
    <div class="list" ${roving({ shape: 'column' })}>
      ${page === BLOCKS && !search.text ? blockRows() : guard([page, search.text], typeRows)}
    </div>`;
}
