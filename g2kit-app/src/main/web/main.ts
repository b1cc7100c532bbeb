import { html, nothing, render, type TemplateResult } from 'lit';
import { canvas } from './canvas/canvas';
import { installControls } from './controls/gestures';
import type { TaskView } from './core/protocol';
import { connect } from './core/socket';
import { isReady, onRedraw, parts, redraw, slot, ui } from './core/store';
import { need } from './core/util';
import { dock, dockTabs } from './dock/dock';
import { showLights } from './panel/lights';
import { bars } from './shell/bars';
import { followConflict } from './shell/conflict';
import { installFocus } from './shell/focus';
import { installKeys } from './shell/keys';
import { followDx7Files, sidebar } from './sidebar/sidebar';
import { showLevel } from './sound/level';
import { followNotes } from './sound/playing';
import { remindOfTakes } from './sound/recording';
import { followScopes, showScopes } from './sound/scopes';
import { invitation, tellProblems } from './sound/strip';
import { installTyping } from './sound/typing';
import { followStatus, installStatus, toast } from './ui/dialogs';
import { button, installFields } from './ui/fields';
import { installDrop } from './ui/files';
import { loadFont } from './ui/font';
import { sends } from './ui/intents';
import { installTouch } from './ui/pointer';
import { applyTheme } from './ui/theme';
import './style/base.css';
import './style/overlay.css';
import './style/shell.css';
import './style/sidebar.css';
import './style/canvas.css';
import './style/panel.css';
import './style/dock.css';
import './style/mutator.css';
import './style/roll.css';
import './style/sound.css';
import './style/small.css';

const root = need(document.getElementById('editor'));

function progress(task: TaskView): TemplateResult {
  return html`<label class="progress"
      ><progress max=${task.total || nothing} value=${task.total ? task.done : nothing}></progress
      ><span>${task.what}</span></label
    >
    ${task.cancellable ? button('Cancel', sends({ do: 'cancelTask', task: task.id }), { look: 'cancel' }) : nothing}`;
}

onRedraw(() => {
  document.body.classList.toggle('online', ui.online);
  root.inert = !ui.online;
  if (!isReady()) return;
  followNotes();
  followDx7Files();
  root.dataset.kept = String(parts.kept);
  document.title = `${slot().unsaved ? '• ' : ''}${parts.patch.name} – g2kit`;
  render(
    html`${bars()}
      <div class="work">
        ${sidebar()}
        <div class="stage">${invitation()}${canvas()}${dock()}</div>
        <div id="scopes" role="region" aria-label="Scopes" hidden></div>
      </div>
      <div id="bubble" aria-hidden="true"></div>
      <footer class="bar">
        ${dockTabs()}
        <p id="said" role="status"></p>
        ${parts.tasks?.map(progress)}
      </footer>`,
    root,
  );
  followStatus();
  followConflict();
  followScopes();
  showLevel();
  tellProblems();
  remindOfTakes();
});

applyTheme();
matchMedia('(prefers-color-scheme: light)').addEventListener('change', applyTheme);
installTouch();
installControls();
installFields();
installFocus();
installStatus();
installTyping();
installKeys();
installDrop();
document.addEventListener('visibilitychange', () => {
  if (isReady()) followScopes();
});
addEventListener('resize', redraw);
addEventListener('hashchange', () => {
  location.reload();
});
// Nothing is drawn before the server has spoken, so no text is measured without the font.
void loadFont().then(() => {
  connect({ notice: toast, lights: showLights, level: showLevel, scopes: showScopes });
});
