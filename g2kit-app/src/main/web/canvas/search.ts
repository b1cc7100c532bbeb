/** Finding a module type by its name or by what it does. */
import type { Searchable } from '../core/matching';
import type { ModuleTypeView } from '../core/protocol';
import { HELP } from '../panel/help';
import { termsOf } from './purposes';

/** A type as `matching` and `choose` take it. */
export const searchable = ({ name, longName }: Pick<ModuleTypeView, 'name' | 'longName'>): Searchable => ({
  label: name,
  detail: `${longName} · ${HELP[name] ?? ''}`,
  terms: termsOf(name),
});
