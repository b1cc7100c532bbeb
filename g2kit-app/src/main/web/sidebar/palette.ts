/** The module types by category, and the user's building blocks. */
import { html, nothing, type TemplateResult } from 'lit';
import { add, insertBlock, offeredPages, offeredTypes, typesOn } from '../canvas/actions';
import { colorEntries } from '../canvas/menus';
import { searchable } from '../canvas/search';
import { type Place, placeUnder } from '../canvas/view';
import { matching } from '../core/matching';
import type { ModuleTypeView } from '../core/protocol';
import { drawNow, redraw, ui } from '../core/store';
import { HELP } from '../panel/help';
import { tint } from '../panel/panel';
import { describe } from '../ui/dialogs';
import { button } from '../ui/fields';
import { below, menu } from '../ui/menu';
import { carry } from '../ui/pointer';
import { roving } from '../ui/roving';
import { isPhone } from '../ui/screen';
import { blockEntries, blockNames, wayBack } from './blocks';
import { type Item, type Listing, memo } from './items';
import { list, searchField } from './list';
import { Search } from './search';

const BLOCKS = 'Blocks';
const search = new Search('Search modules');
const remembered = memo<Item[]>();
let page = 'Osc';

function item(key: string, name: string, detail: string, put: (place?: Place) => void): Item {
  return {
    key,
    name,
    detail,
    open: () => {
      // On a phone the list covers the patch.
      if (isPhone()) {
        ui.sidebar = '';
        drawNow();
      }
      put();
    },
    press: (start) => {
      carry(start, name, (end) => {
        const place = placeUnder(end);
        if (place) put(place);
      });
    },
  };
}

function typeItem(type: ModuleTypeView): Item {
  const help = HELP[type.name] ?? '';
  const detail = type.longName.replaceAll(' ', '') === type.name ? '' : type.longName;
  return {
    ...item(`type ${type.id}`, type.name, detail, (place) => {
      add(type, place);
    }),
    title: help,
    point: () => {
      describe(help);
    },
  };
}

const blockItem = (name: string): Item => ({
  ...item(`block ${name}`, name, search.text ? 'Block' : '', (place) => {
    insertBlock(name, place);
  }),
  entries: () => blockEntries(name),
});

function makeItems(blocks: string[]): Item[] {
  if (!search.text) return page === BLOCKS ? blocks.map(blockItem) : typesOn(page).map(typeItem);
  const all = [
    ...offeredTypes().map((type) => ({ ...searchable(type), item: typeItem(type) })),
    ...blocks.map((label) => ({ label, item: blockItem(label) })),
  ];
  return matching(all, search.text).map((found) => found.item);
}

const listing: Listing = {
  name: 'Modules to add',
  search,
  items: () => {
    const blocks = page === BLOCKS || search.text ? blockNames() : undefined;
    return remembered([page, search.text, blocks], () => makeItems(blocks ?? []));
  },
  empty: () =>
    search.text ? 'Nothing found.' : 'Select some modules, and choose “Save as a building block” from their menu.',
};

export function palette(): TemplateResult {
  const onColor = (event: Event): void => {
    menu(below(event.currentTarget), colorEntries());
  };
  return html`<div class="row">${searchField(listing)}</div>
    <div class="pages" role="toolbar" aria-label="Categories and colour" ${roving({ shape: 'grid' })}>
      ${[...offeredPages(), BLOCKS].map((name) =>
        button(
          name,
          () => {
            [page, search.text] = [name, ''];
            redraw();
          },
          { pressed: name === page && !search.text },
        ),
      )}
      <button class="color" aria-haspopup="menu" @click=${onColor}>
        <i class="swatch" style="background:${tint(ui.color)}"></i> Module colour
      </button>
    </div>
    ${list(listing)} ${page === BLOCKS || search.text ? wayBack() : nothing}`;
}
