/** The voices of the DX7 files that have been opened. */
import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Dx7FileView, Dx7VoiceView, ListDx7Voices, Slot } from '../core/protocol';
import { drawNow, parts, redraw, slot } from '../core/store';
import { button, select } from '../ui/fields';
import { ask, CachedAnswer, sends } from '../ui/intents';
import { changed, type Item, type Listing, loadEntries, marks, memo, Paging } from './items';
import { list, searchField } from './list';
import { Search } from './search';

const search = new Search('Search this file');
const answers = new CachedAnswer<ListDx7Voices>();
const paging = new Paging();
const remembered = memo<Item[]>();
let chosen = 0;
let newest = 0;

const shown = (): Dx7FileView | undefined => parts.dx7Files.find(({ id }) => id === chosen) ?? parts.dx7Files[0];

/** The file that has been opened since the last call, if any. It becomes the one on show. */
export function takeNewDx7File(): Dx7FileView | undefined {
  const first = parts.dx7Files[0];
  if (!first || first.id <= newest) return undefined;
  [newest, chosen, search.text] = [first.id, first.id, ''];
  return first;
}

function request(): ListDx7Voices {
  const file = shown()?.id ?? 0;
  return { do: 'listDx7Voices', file, query: search.text, limit: paging.limit([file, search.text]) };
}

function voiceItem({ number, name, detail, remarks, source }: Dx7VoiceView): Item {
  const key = `dx7 ${source.path} ${number}`;
  const load = (into: Slot): void => {
    void ask({ do: 'openSource', slot: into, source }).then(changed);
  };
  return {
    key,
    name,
    detail,
    source,
    kind: 'patch',
    lead: String(number),
    title: remarks || undefined,
    open: () => {
      load(slot().slot);
    },
    preview: sends({ do: 'previewDx7Voice', row: key, source }),
    entries: () => loadEntries('patch', load),
  };
}

const makeItems = (voices: Dx7VoiceView[] | undefined): Item[] => paging.cut(voices?.map(voiceItem) ?? []);

export const dx7Listing: Listing = {
  name: 'DX7 voices',
  search,
  items: () => {
    const voices = answers.get(request(), 0);
    return remembered([voices], () => makeItems(voices));
  },
  latest: async () => makeItems(await ask(request())),
  empty: () => (search.text ? 'Nothing found.' : ''),
};

/** What stands above the list, here and in the organiser. */
export function dx7Head(field: TemplateResult): TemplateResult | typeof nothing {
  const file = shown();
  if (!file) return nothing;
  const files = [...parts.dx7Files].sort((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true }));
  const show = (index: number): void => {
    chosen = files[index]?.id ?? chosen;
    redraw();
  };
  const names = files.map(({ name }) => name);
  const close = (): void => {
    void ask({ do: 'closeDx7File', file: file.id }).then(() => {
      drawNow();
      // The last file takes this button with it.
      if (document.activeElement === document.body)
        document.querySelector<HTMLElement>('aside [aria-pressed=true]')?.focus();
    });
  };
  return html`<div class="row" title=${file.place || nothing}>
      ${select('', names, files.indexOf(file), show, { name: 'DX7 file' })}
      ${button('Close', close, { name: `Close ${file.name}` })}
    </div>
    <div class="row">${field}</div>
    ${file.remarks ? html`<p class="hint remarks" tabindex="0">${file.remarks}</p>` : nothing}`;
}

export function dx7(): TemplateResult {
  return html`${dx7Head(searchField(dx7Listing))} ${keyed(shown()?.id, list(dx7Listing, marks()))}
    <p class="hint spare">A click loads into slot ${slot().slot}, as a new patch.</p>`;
}
