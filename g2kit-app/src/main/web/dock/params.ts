/** Params outside their panels. */
import { html, nothing, type TemplateResult } from 'lit';
import type { ParamAddress } from '../controls/target';
import { AREAS } from '../core/areas';
import type { ModuleView, ParamTypeView } from '../core/protocol';
import { distinctTitle, here, linked, modules, typeOf, ui } from '../core/store';
import { need } from '../core/util';
import { subjectOf } from '../panel/panel';
import { dial } from '../panel/widgets';
import { choose } from '../ui/dialogs';
import { check, select } from '../ui/fields';
import { act } from '../ui/intents';

/** As a knob, a list or a check box, whichever suits it. */
export function setting(
  module: ModuleView | undefined,
  param: number,
  label: string,
  name = label,
): TemplateResult | typeof nothing {
  const value = module?.params[param];
  if (!module || !value) return nothing;
  const type = need(typeOf(module).params[param]);
  const set = (raw: number): void => {
    act({
      do: 'setValue',
      patch: here(),
      param: { area: module.area, module: module.index, param },
      value: raw,
      linked: linked(),
    });
  };
  if (type.control === 'toggle')
    return check(
      label,
      value.value > 0,
      (on) => {
        set(Number(on));
      },
      name,
    );
  if (type.control === 'selector') return select(label, type.options, value.value, set, { name });
  return html`<div class="captioned"><span>${label}</span>${dial({ ...subjectOf(module, param), name })}</div>`;
}

/** Lists the params that `suits` lets through. The one that has the focus comes first. */
export function chooseParam(
  name: string,
  use: (address: ParamAddress) => void,
  suits: (type: ParamTypeView) => boolean = () => true,
): void {
  const patch = here();
  const all = [...AREAS, 'settings' as const].flatMap(modules).flatMap((module) =>
    typeOf(module).params.flatMap((type, param) => {
      const value = module.params[param];
      const choice = {
        label: `${distinctTitle(module)} ${type.name}`,
        detail: [value?.labels?.join(', '), value?.text].filter(Boolean).join(' · '),
        focused: ui.param?.area === module.area && ui.param.module === module.index && ui.param.param === param,
        run: () => {
          use({ patch, param: { area: module.area, module: module.index, param } });
        },
      };
      return suits(type) ? [choice] : [];
    }),
  );
  choose(
    name,
    all.sort((a, b) => Number(b.focused) - Number(a.focused)),
  );
}
