import { html, nothing, render, type TemplateResult } from 'lit';
import { canvas } from './canvas/canvas';
import { installControls } from './controls/gestures';
import { dock, dockTabs } from './dock/dock';
import { loadFont } from './font';
import { installTouch } from './pointer';
import { patchBar, titleBar } from './shell/bars';
import { followConflict } from './shell/conflict';
import { installFields } from './shell/fields';
import { installDrop } from './shell/files';
import { installKeys } from './shell/keys';
import { applyTheme } from './shell/theme';
import { sidebar } from './sidebar/sidebar';
import { connect } from './socket';
import { isReady, need, onRedraw, parts, slot, ui } from './store';
import './style/base.css';
import './style/shell.css';
import './style/canvas.css';
import './style/panel.css';
import './style/dock.css';

const root = need(document.getElementById('editor'));

function progress(): TemplateResult | typeof nothing {
  const now = parts.progress;
  return now ? html`<label class="progress"><progress max=${now.total} value=${now.done}></progress><span>${now.what}</span></label>` : nothing;
}

onRedraw(() => {
  document.body.classList.toggle('online', ui.online);
  root.inert = !ui.online;
  if (!isReady()) return;
  root.dataset.kept = String(parts.kept);
  document.title = `${slot().unsaved ? '• ' : ''}${parts.patch.name} – g2kit`;
  render(html`${titleBar()}${patchBar()}
    <div class="work">${sidebar()}<div class="stage">${canvas()}${dock()}</div></div>
    <footer class="bar">${dockTabs()}<p id="said" role="status"></p>${progress()}</footer>`, root);
  followConflict();
});

applyTheme();
installTouch();
installControls();
installFields();
installKeys();
installDrop();
addEventListener('hashchange', () => { location.reload(); });
// Nothing is drawn before the server has spoken, so no text is measured without the font.
void loadFont().then(connect);
