/** Choosing a file or folder on the computer that runs g2kit. A browser's own picker would hide the path. */
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { FolderView } from '../core/protocol';
import { type Modal, modal, toast, withText } from './dialogs';
import { button, valueOf } from './fields';
import { ask } from './intents';
import { roving } from './roving';

/** A file to write: the name to suggest, and the folder to start in or a file in that folder. */
interface NewFile {
  name: string;
  from?: string;
  beside?: string;
}

/** An existing file, bank list or folder, a folder to write into, or a file to write. */
type Wanted = 'file' | 'list' | 'folder' | 'destination' | NewFile;

const isAbsolute = (path: string): boolean => /^([/\\]|\w:[/\\])/.test(path);

class Picker {
  /** What stands in the folder's field. It counts even if the user has not pressed Enter there. */
  private typed: string;
  private name: string;
  /** Only the latest folder that was asked for is shown. */
  private visits = 0;

  constructor(
    private folder: FolderView,
    private readonly wanted: Wanted,
  ) {
    this.typed = folder.path;
    this.name = typeof wanted === 'string' ? '' : wanted.name;
  }

  private get wantsFolder(): boolean {
    return this.wanted === 'folder' || this.wanted === 'destination';
  }

  private get writes(): boolean {
    return this.wanted === 'destination' || typeof this.wanted === 'object';
  }

  private inside(child: string): string {
    const { path, separator, home } = this.folder;
    if (/^~($|[/\\])/.test(child)) return home + child.slice(1);
    return isAbsolute(child) ? child : path + separator + child;
  }

  /** Resolves to whether the folder is on show now. */
  private async show(self: Modal<string>, listing: Promise<FolderView | undefined>): Promise<boolean> {
    const [visit, typed] = [++this.visits, this.typed];
    const next = await listing;
    if (!next || visit !== this.visits) return false;
    this.folder = next;
    if (this.typed === typed) this.typed = next.path;
    self.repaint();
    return true;
  }

  private enter(self: Modal<string>, path: string): Promise<boolean> {
    return this.show(self, ask({ do: 'browse', path: this.inside(path) }));
  }

  private async finish(self: Modal<string>): Promise<void> {
    if (!isAbsolute(this.name)) {
      if (this.typed !== this.folder.path && !(await this.enter(self, this.typed))) return;
      const { exists, path } = this.folder;
      if (!exists && !this.writes) {
        toast(`There is no folder ${path}.`, true);
        return;
      }
      if (!exists && !(await this.show(self, ask({ do: 'makeFolder', path })))) return;
    }
    self.close(this.wantsFolder ? this.folder.path : this.inside(this.name));
  }

  private pathRow(self: Modal<string>): TemplateResult {
    const makeFolder = (): void => {
      withText('Name of the new folder', '', 100, (name) => {
        if (name.trim()) void this.show(self, ask({ do: 'makeFolder', path: this.inside(name.trim()) }));
      });
    };
    return html`<div class="row wrap">
      ${button('Up', () => void this.enter(self, '..'))}${button('Home', () => void this.enter(self, '~'))}
      <input
        class="grow"
        aria-label="Folder"
        spellcheck="false"
        .value=${live(this.typed)}
        @input=${(event: Event) => {
          this.typed = valueOf(event);
        }}
        @change=${() => void this.enter(self, this.typed)}
      />
      ${this.writes ? button('New folder', makeFolder) : nothing}
    </div>`;
  }

  private contents(self: Modal<string>): TemplateResult {
    const { exists, folders, files, wavFiles, bankLists } = this.folder;
    const take = (file: string): void => {
      this.name = file;
      if (!this.writes) self.close(this.inside(file));
      else self.repaint();
    };
    const missing = `This folder does not exist${this.writes ? ' yet, and will be made' : ''}.`;
    const into = (child: string) => (): void => void this.enter(self, `.${this.folder.separator}${child}`);
    return html`<div class="list" role="group" aria-label="In this folder" ${roving({ shape: 'column' })}>
      ${exists ? nothing : html`<p class="hint">${missing}</p>`}
      ${folders.map((child) => button(child, into(child), { look: 'folder' }))}
      ${(this.wanted === 'list' ? bankLists : this.name.endsWith('.wav') ? wavFiles : files).map((file) =>
        button(
          file,
          () => {
            take(file);
          },
          { disabled: this.wantsFolder },
        ),
      )}
    </div>`;
  }

  view(self: Modal<string>, title: string, verb: string): TemplateResult {
    return html`<h2>${title}</h2>
      ${this.pathRow(self)}${this.contents(self)}
      <form
        @submit=${(event: Event) => {
          event.preventDefault();
          void this.finish(self);
        }}
      >
        <footer>
          ${
            this.wantsFolder
              ? nothing
              : html`<input
                  class="grow"
                  autofocus
                  required
                  aria-label="File name"
                  placeholder="File name"
                  spellcheck="false"
                  .value=${live(this.name)}
                  @input=${(event: Event) => {
                    this.name = valueOf(event);
                  }}
                />`
          }
          ${button('Cancel', () => {
            self.close();
          })}<button class="primary">${verb}</button>
        </footer>
      </form>`;
  }
}

/** Resolves to the chosen path. A folder that is to be written into is made if it does not exist. */
export async function pick(title: string, verb: string, wanted: Wanted, start?: string): Promise<string | undefined> {
  const { from = start, beside }: Partial<NewFile> = typeof wanted === 'string' ? {} : wanted;
  const first =
    (await (beside ? ask({ do: 'browseBeside', file: beside }) : ask({ do: 'browse', path: from }))) ??
    (await ask({ do: 'browse', path: '.' }));
  if (!first) return undefined;
  const picker = new Picker(first, wanted);
  return modal<string>(title, (self) => picker.view(self, title, verb), 'chooser');
}
