/** The user's patch folders. */
import { html, nothing, type TemplateResult } from 'lit';
import type { FoundView, LibraryFilter, LibraryView, SearchLibrary } from '../core/protocol';
import { parts, redraw, slot } from '../core/store';
import { onListKey, previewButton } from '../sound/previews';
import { toast } from '../ui/dialogs';
import { button } from '../ui/fields';
import { act, ask, CachedAnswer, sends } from '../ui/intents';
import { below, type Entry, LINE, menu } from '../ui/menu';
import { pick } from '../ui/picker';
import { roving } from '../ui/roving';
import { Search } from './search';

const search = new Search('Search names, notes, modules');
const results = new CachedAnswer<SearchLibrary>();
let state: LibraryView | undefined;
let asked = false;
let scans = 0;
let filter: LibraryFilter = 'matching';

function scan(answer: Promise<LibraryView | undefined>): void {
  asked = true;
  void answer.then((now) => {
    state = now ?? state;
    scans++;
    redraw();
  });
}

function addFolder(): void {
  void pick('Add a folder to the library', 'Add', 'folder').then((path) => {
    if (path) scan(ask({ do: 'addLibraryFolder', path }));
  });
}

function folderEntries(): Entry[] {
  const only = (label: string, name: LibraryFilter): Entry => ({
    label,
    checked: filter === name,
    run: () => {
      filter = filter === name ? 'matching' : name;
      redraw();
    },
  });
  return [
    { label: 'Add a folder…', run: addFolder },
    {
      label: 'Forget a folder',
      disabled: !state?.folders.length,
      entries: state?.folders.map((path) => ({
        label: path,
        run: () => {
          scan(ask({ do: 'removeLibraryFolder', path }));
        },
      })),
    },
    {
      label: 'Look for changes',
      run: () => {
        scan(ask({ do: 'rescanLibrary' }));
      },
    },
    LINE,
    only('Show duplicates', 'duplicates'),
    only('Show damaged files', 'damaged'),
  ];
}

function row(found: FoundView): TemplateResult {
  const open = (into = slot().slot): void => {
    if (found.error) toast(`${found.place}: ${found.error}`, true);
    else act({ do: 'openFound', slot: into, id: found.id, place: found.place });
  };
  const where =
    filter !== 'matching'
      ? found.place.split(/[/\\]/).slice(-2).join('/')
      : found.performance
        ? 'Performance'
        : found.category;
  const key = `${found.id} ${found.place}`;
  const preview = previewButton(
    found.name,
    key,
    sends({ do: 'previewFound', row: key, id: found.id, place: found.place }),
  );
  return html`<div class="row">
    ${preview}<button
      class="grow"
      data-menu
      title=${found.place}
      @click=${(event: MouseEvent) => {
        if (event.detail < 2) open();
      }}
      @contextmenu=${(event: MouseEvent) => {
        event.preventDefault();
        if (!found.performance)
          menu(
            event,
            parts.catalog.slots.map((each) => ({
              label: `Load into slot ${each}`,
              run: () => {
                open(each);
              },
            })),
          );
      }}
    >
      <span>${found.name}</span> <small>${where}</small>
    </button>
  </div>`;
}

export function library(): TemplateResult {
  if (!asked) scan(ask({ do: 'rescanLibrary' }));
  const found = results.get({ do: 'searchLibrary', query: search.text, filter }, scans);
  return html`<div class="row">
      ${
        filter !== 'matching'
          ? html`<p class="grow">${filter === 'damaged' ? 'Damaged files' : 'Duplicates'}</p>`
          : search.view()
      }
      ${button(
        '⋯',
        (event) => {
          menu(below(event.currentTarget), folderEntries());
        },
        { name: 'Library folders' },
      )}
    </div>
    ${state?.absent.map((text) => html`<p class="hint" role="status">${text}</p>`)}
    <div class="list" @keydown=${onListKey} ${roving({ shape: 'grid' })}>
      ${found?.map(row)}
      ${
        state?.folders.length === 0
          ? html`<p class="hint">
              Add the folders where you keep patches. They are read, zip archives too, and never changed.
            </p>`
          : found?.length === 0
            ? html`<p class="hint">Nothing found.</p>`
            : nothing
      }
    </div>
    ${
      state?.folders.length === 0
        ? button('Add a folder…', addFolder, { look: 'primary' })
        : html`<p class="hint">
            ${state ? `${state.count} in the library.` : 'Reading the folders…'} A click loads into slot ${slot().slot}.
          </p>`
    }`;
}
