/** The user's patch folders. */
import { html, nothing, type TemplateResult } from 'lit';
import type * as wire from '../core/protocol';
import { redraw, slot } from '../core/store';
import { need } from '../core/util';
import { toast } from '../ui/dialogs';
import { button, select } from '../ui/fields';
import { ask, CachedAnswer, sends } from '../ui/intents';
import { below, entry, type Entry, menu } from '../ui/menu';
import { pick } from '../ui/picker';
import { changed, type Item, type Listing, loadEntries, marks, memo, Paging } from './items';
import { list, searchField } from './list';
import { Search } from './search';

const VIEWS: { name: string; by: wire.Grouping; filter: wire.LibraryFilter }[] = [
  { name: 'All by name', by: 'none', filter: 'matching' },
  { name: 'By folder', by: 'folder', filter: 'matching' },
  { name: 'By category', by: 'category', filter: 'matching' },
  { name: 'Duplicates', by: 'none', filter: 'duplicates' },
  { name: 'Damaged files', by: 'none', filter: 'damaged' },
];

const search = new Search('Search names, notes, modules');
const answers = new CachedAnswer<wire.SearchLibrary | wire.BrowseLibrary>();
const paging = new Paging();
const remembered = memo<Item[]>();
let state: wire.LibraryView | undefined;
let asked = false;
let scans = 0;
let shown = 0;
/** The folders or the category that the user has gone into. */
let path: wire.ShelfGroupView[] = [];

const view = (): (typeof VIEWS)[number] => need(VIEWS[shown]);

function scan(answer: Promise<wire.LibraryView | undefined>): void {
  asked = true;
  void answer.then((now) => {
    state = now ?? state;
    scans++;
    redraw();
  });
}

function addFolder(): void {
  void pick('Add a folder to the library', 'Add', 'folder').then((chosen) => {
    if (chosen) scan(ask({ do: 'addLibraryFolder', path: chosen }));
  });
}

function folderEntries(): Entry[] {
  const forget = (folder: string): Entry =>
    entry(folder, '', () => {
      path = [];
      scan(ask({ do: 'removeLibraryFolder', path: folder }));
    });
  return [
    entry('Add a folder…', '', addFolder),
    { label: 'Forget a folder', disabled: !state?.folders.length, entries: state?.folders.map(forget) },
    entry('Look for changes', '', () => {
      scan(ask({ do: 'rescanLibrary' }));
    }),
  ];
}

/** A search of the whole library puts those first whose names match. */
function request(): wire.SearchLibrary | wire.BrowseLibrary {
  const { by, filter } = view();
  const [query, keys] = [search.text, path.map(({ key }) => key)];
  const limit = paging.limit([shown, keys, query]);
  return filter !== 'matching' || (query.trim() && keys.length === 0)
    ? { do: 'searchLibrary', query, filter, limit }
    : { do: 'browseLibrary', by, path: keys, query, limit };
}

function foundItem({ id, name, place, performance, dx7, category, error }: wire.FoundView): Item {
  const key = `${id} ${place}`;
  const kind = performance ? 'performance' : 'patch';
  const load = (into: wire.Slot): void => {
    if (error) toast(`${place}: ${error}`, true);
    else
      void ask({ do: 'openFound', slot: into, id, place }).then((done) => {
        // Its file may have changed or gone.
        if (done) changed();
        else scan(ask({ do: 'rescanLibrary' }));
      });
  };
  const own = dx7 ? 'DX7' : performance ? 'Performance' : category;
  const where = `${dx7 ? 'DX7 · ' : ''}${place.split(/[/\\]/).slice(-2).join('/')}`;
  return {
    key,
    name,
    kind,
    title: place,
    detail: view().filter === 'matching' ? own : where,
    source: { from: 'library', number: id, path: place },
    open: () => {
      load(slot().slot);
    },
    preview: sends({ do: 'previewFound', row: key, id, place }),
    entries: () => loadEntries(kind, load),
  };
}

function stepTo(key: string, name: string, detail: string, next: typeof path, wanted: string): Item {
  const open = (): void => {
    [path, libraryListing.wanted] = [next, wanted];
    redraw();
  };
  return { key, name, detail, title: name, look: 'step', open };
}

function makeItems(answer: wire.FoundView[] | wire.ShelfView | undefined): Item[] {
  const { groups, found } = Array.isArray(answer) || !answer ? { groups: [], found: answer ?? [] } : answer;
  const groupKey = (trail: typeof path): string => JSON.stringify(trail.map(({ key }) => key));
  const trail = path.map(({ name }) => name).join(' / ');
  const up = stepTo('up', `Back from ${path.at(-1)?.name ?? ''}`, '', path.slice(0, -1), groupKey(path));
  return [
    ...(path.length > 0 ? [{ ...up, title: trail }] : []),
    ...paging.cut([
      ...groups.map((each) => stepTo(groupKey([...path, each]), each.name, `${each.count}`, [...path, each], 'up')),
      ...found.map(foundItem),
    ]),
  ];
}

export const libraryListing: Listing = {
  name: 'Patches in the library',
  search,
  items: () => {
    if (!asked) scan(ask({ do: 'rescanLibrary' }));
    const answer = answers.get(request(), scans);
    // Rows change only with an answer, so that those of one folder are never shown under the name of another.
    return remembered([answer], () => makeItems(answer));
  },
  latest: async () => makeItems(await ask(request())),
  empty: () =>
    state?.folders.length === 0
      ? 'Add the folders where you keep patches, zip archives too. Save asks before it changes one of their files.'
      : state
        ? 'Nothing found.'
        : 'Reading the folders…',
};

/** What stands above the list, here and in the organiser. */
export function libraryHead(field: TemplateResult): TemplateResult {
  const show = (index: number): void => {
    [shown, path] = [index, []];
    redraw();
  };
  const onMore = (event: Event): void => {
    menu(below(event.currentTarget), folderEntries());
  };
  const names = VIEWS.map(({ name }) => name);
  return html`${view().filter === 'matching' ? html`<div class="row">${field}</div>` : nothing}
    <div class="row">
      ${select('', names, shown, show, { name: 'Show' })} ${button('⋯', onMore, { name: 'Library folders' })}
    </div>
    ${state?.absent.map((text) => html`<p class="hint" role="status">${text}</p>`)}
    ${state?.folders.length === 0 ? button('Add a folder…', addFolder, { look: 'primary' }) : nothing}`;
}

export function library(): TemplateResult {
  return html`${libraryHead(searchField(libraryListing))} ${list(libraryListing, marks())}
    <p class="hint">
      ${state?.count ? `${state.count} in the library. A click loads into slot ${slot().slot}.` : ''}
    </p>`;
}
