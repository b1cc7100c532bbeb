import type { CableView, JackTypeView, ModuleTypeView, ModuleView } from './protocol';

const made = new Map<string, ModuleTypeView>();

/** A type for a module that the catalogue lacks, from the values that it holds and the cables that reach it. */
export function unknownType(module: ModuleView, cables: CableView[]): ModuleTypeView {
  const jacks = (side: number, name: string): JackTypeView[] => {
    const used = cables
      .flatMap((cable) => [cable.from, cable.to])
      .filter((jack) => jack[0] === module.index && jack[1] === side);
    return Array.from({ length: Math.max(-1, ...used.map((jack) => jack[2])) + 1 }, (_, i) => ({
      name: `${name}${i + 1}`,
      color: 'white',
      uprated: 'white',
    }));
  };
  const [inputs, outputs] = [jacks(0, 'In'), jacks(1, 'Out')];
  const key = [module.type, module.params.length, inputs.length, outputs.length].join();
  const type = made.get(key) ?? {
    id: module.type,
    name: `Type ${module.type}`,
    longName: `Unknown type ${module.type}`,
    page: '',
    order: 0,
    height: 2,
    hidden: true,
    inputs,
    outputs,
    modes: [],
    leds: [],
    meters: [],
    params: module.params.map((_, i) => ({
      name: `P${i + 1}`,
      kind: '',
      control: 'knob' as const,
      max: 127,
      options: [],
      widest: 'raw 127',
      labelled: false,
      attenuates: [],
      morphable: true,
      controllable: true,
    })),
  };
  made.set(key, type);
  return type;
}
