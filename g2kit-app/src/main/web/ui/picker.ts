/** Choosing a file or folder on the computer that runs g2kit. A browser's own picker would hide the path. */
import { html, nothing } from 'lit';
import { modal } from './dialogs';
import { button, held, valueOf } from './fields';
import { ask } from './intents';

/** Resolves to the chosen path. To save a file, `wanted` has the name to suggest, and perhaps a folder. */
export async function pick(
  title: string,
  verb: string,
  wanted: 'file' | 'folder' | { name: string; from?: string },
): Promise<string | undefined> {
  const from = typeof wanted === 'string' ? undefined : wanted.from;
  const first = (await ask({ do: 'browse', path: from })) ?? (await ask({ do: 'browse', path: '.' }));
  if (!first) return undefined;
  let folder = first;
  let name = typeof wanted === 'string' ? '' : wanted.name;
  const savesAudio = name.endsWith('.wav');
  const inside = (child: string): string =>
    /^([/\\]|\w:[/\\])/.test(child) ? child : folder.path + folder.separator + child;
  return modal<string>(
    title,
    ({ close, repaint }) => {
      const enter = (path: string): void => {
        void ask({ do: 'browse', path }).then((next) => {
          folder = next ?? folder;
          repaint();
        });
      };
      const take = (file: string): void => {
        name = file;
        if (wanted === 'file') close(inside(file));
        else repaint();
      };
      return html`<h2>${title}</h2>
        <div class="row">
          ${button('Up', () => {
            enter(inside('..'));
          })}${button('Home', () => {
            enter(folder.home);
          })}
          <input
            class="grow"
            aria-label="Folder"
            spellcheck="false"
            .value=${held(folder.path)}
            @change=${(event: Event) => {
              enter(valueOf(event));
            }}
          />
        </div>
        <div class="list">
          ${folder.folders.map((child) =>
            button(
              child,
              () => {
                enter(inside(child));
              },
              { look: 'folder' },
            ),
          )}
          ${(savesAudio ? folder.wavFiles : folder.files).map((file) =>
            button(
              file,
              () => {
                take(file);
              },
              { disabled: wanted === 'folder' },
            ),
          )}
        </div>
        <form
          @submit=${(event: Event) => {
            event.preventDefault();
            close(wanted === 'folder' ? folder.path : inside(name));
          }}
        >
          <footer>
            ${
              wanted === 'folder'
                ? nothing
                : html`<input
                    class="grow"
                    autofocus
                    required
                    aria-label="File name"
                    placeholder="File name"
                    spellcheck="false"
                    .value=${held(name)}
                    @input=${(event: Event) => {
                      name = valueOf(event);
                    }}
                  />`
            }
            ${button('Cancel', () => {
              close();
            })}<button class="primary">${verb}</button>
          </footer>
        </form>`;
    },
    'chooser',
  );
}
