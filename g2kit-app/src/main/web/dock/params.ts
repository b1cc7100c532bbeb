/** Params outside their panels. */
import { html, nothing, type TemplateResult } from 'lit';
import { AREAS, type Module } from '../model';
import { choose } from '../overlay/dialogs';
import { subjectOf } from '../panel/panel';
import { dial } from '../panel/widgets';
import { check, select } from '../shell/fields';
import { act, here, type Intent } from '../socket';
import { modules, need, distinctTitle, typeOf, ui } from '../store';

/** As a knob, a list or a check box, whichever suits it. */
export function setting(module: Module | undefined, param: number, label: string, name = label): TemplateResult | typeof nothing {
  const value = module?.params[param];
  if (!module || !value) return nothing;
  const type = need(typeOf(module).params[param]);
  const set = (raw: number): void => { act('set', { area: module.area, module: module.index, param, value: raw, variations: [...ui.linked] }); };
  if (type.control === 'toggle') return check(label, value.value > 0, (on) => { set(Number(on)); }, name);
  if (type.control === 'selector') return select(label, type.options, value.value, set, { name });
  return html`<div class="captioned"><span>${label}</span>${dial({ ...subjectOf(module, param), name })}</div>`;
}

/** The param that has the focus comes first. */
export function chooseParam(name: string, use: (address: Intent) => void): void {
  const target = here();
  const all = [...AREAS, 'settings' as const].flatMap(modules).flatMap((module) => typeOf(module).params.map((type, param) => ({
    label: `${distinctTitle(module)} ${type.name}`, detail: module.params[param]?.text,
    focused: ui.param?.area === module.area && ui.param.module === module.index && ui.param.param === param,
    run: () => { use({ ...target, area: module.area, module: module.index, param }); },
  })));
  choose(name, all.sort((a, b) => Number(b.focused) - Number(a.focused)));
}
