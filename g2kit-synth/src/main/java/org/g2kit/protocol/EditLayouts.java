package org.g2kit.protocol;

import org.g2kit.catalog.Catalog;
import org.g2kit.catalog.ModuleType;
import org.g2kit.edit.Edit;
import org.g2kit.edit.Edit.AddCable;
import org.g2kit.edit.Edit.AddModule;
import org.g2kit.edit.Edit.AssignController;
import org.g2kit.edit.Edit.AssignKnob;
import org.g2kit.edit.Edit.ColorModule;
import org.g2kit.edit.Edit.CopyVariation;
import org.g2kit.edit.Edit.DeleteModule;
import org.g2kit.edit.Edit.FreeController;
import org.g2kit.edit.Edit.FreeKnob;
import org.g2kit.edit.Edit.MoveModule;
import org.g2kit.edit.Edit.RecolorCable;
import org.g2kit.edit.Edit.Rename;
import org.g2kit.edit.Edit.RenameModule;
import org.g2kit.edit.Edit.SelectVariation;
import org.g2kit.edit.Edit.SetLabels;
import org.g2kit.edit.Edit.SetLocked;
import org.g2kit.edit.Edit.SetMode;
import org.g2kit.edit.Edit.SetMorph;
import org.g2kit.edit.Edit.SetParam;
import org.g2kit.edit.Edit.SetUprate;
import org.g2kit.edit.PerformanceEdit;
import org.g2kit.edit.PerformanceEdit.AssignGlobalKnob;
import org.g2kit.edit.PerformanceEdit.FreeGlobalKnob;
import org.g2kit.format.bits.BitReader;
import org.g2kit.format.bits.BitWriter;
import org.g2kit.format.section.LabelsSection;
import org.g2kit.model.Area;
import org.g2kit.model.Cable;
import org.g2kit.model.CableColor;
import org.g2kit.model.Controller;
import org.g2kit.model.GlobalKnob;
import org.g2kit.model.Jack;
import org.g2kit.model.Knob;
import org.g2kit.model.KnobAssignment;
import org.g2kit.model.Morph;
import org.g2kit.model.ParamRef;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Slot;

/** The edits that are items of their own. */
final class EditLayouts {
    private EditLayouts() {}

    /** Those that the synth reports as well as takes. */
    static Layouts<Edit> live() {
        Layouts<Edit> items = new Layouts<>(Object::getClass);
        items.add(
                0x40,
                SetParam.class,
                in -> new SetParam(Fields.param(in), in.u8(), Fields.variation(in)),
                (e, out) -> Fields.param(out, e.param())
                        .u8(e.value())
                        .u8(e.variation().index()));
        items.add(
                0x43,
                SetMorph.class,
                in -> new SetMorph(
                        new Morph(Fields.param(in), in.u8(), in.u8() * (in.flag() ? -1 : 1)), Fields.variation(in)),
                (e, out) -> Fields.param(out, e.morph().param())
                        .u8(e.morph().group())
                        .u8(Math.abs(e.morph().range()))
                        .flag(e.morph().range() < 0)
                        .u8(e.variation().index()));
        items.add(
                0x44,
                CopyVariation.class,
                in -> new CopyVariation(Fields.variation(in), Fields.variation(in)),
                (e, out) -> out.u8(e.from().index()).u8(e.to().index()));
        items.add(
                0x6A,
                SelectVariation.class,
                in -> new SelectVariation(Fields.variation(in)),
                (e, out) -> out.u8(e.variation().index()));
        return items;
    }

    static Layouts<Edit> all() {
        Layouts<Edit> items = live();
        items.add(
                0x22,
                AssignController.class,
                in -> {
                    ParamRef param = Fields.param(in);
                    return new AssignController(new Controller(in.u8(), param));
                },
                (e, out) -> Fields.param(out, e.controller().param())
                        .u8(e.controller().cc()));
        items.add(0x23, FreeController.class, in -> new FreeController(in.u8()), (e, out) -> out.u8(e.cc()));
        items.add(
                0x25,
                AssignKnob.class,
                in -> {
                    int module = in.u8();
                    int number = in.u8();
                    ParamRef param = new ParamRef(in.area(2), module, number);
                    int kind = in.bits(2);
                    in.expect(4, 0);
                    return new AssignKnob(new KnobAssignment(new Knob(in.u16()), param, kind));
                },
                (e, out) -> {
                    ParamRef param = e.assignment().param();
                    out.u8(param.module())
                            .u8(param.param())
                            .area(2, param.area())
                            .bits(2, e.assignment().kind())
                            .bits(4, 0)
                            .u16(e.assignment().knob().index());
                });
        items.add(
                0x26,
                FreeKnob.class,
                in -> new FreeKnob(new Knob(in.u16())),
                (e, out) -> out.u16(e.knob().index()));
        items.add(0x27, Rename.class, in -> new Rename(in.name()), (e, out) -> out.name(e.name()));
        items.add(
                0x2A,
                SetUprate.class,
                in -> new SetUprate(in.area(8), in.u8(), in.flag()),
                (e, out) -> out.area(8, e.area()).u8(e.module()).flag(e.uprated()));
        items.add(
                0x2B,
                SetMode.class,
                in -> new SetMode(in.area(8), in.u8(), in.u8(), in.u8()),
                (e, out) -> out.area(8, e.area()).u8(e.module()).u8(e.mode()).u8(e.value()));
        items.add(0x30, AddModule.class, EditLayouts::readModule, EditLayouts::writeModule);
        items.add(
                0x31,
                ColorModule.class,
                in -> new ColorModule(in.area(8), in.u8(), in.u8()),
                (e, out) -> out.area(8, e.area()).u8(e.module()).u8(e.color()));
        items.add(
                0x32,
                DeleteModule.class,
                in -> new DeleteModule(in.area(8), in.u8()),
                (e, out) -> out.area(8, e.area()).u8(e.module()));
        items.add(
                0x33,
                RenameModule.class,
                in -> new RenameModule(in.area(8), in.u8(), in.name()),
                (e, out) -> out.area(8, e.area()).u8(e.module()).name(e.name()));
        items.add(
                0x34,
                MoveModule.class,
                in -> new MoveModule(in.area(8), in.u8(), in.u8(), in.u8()),
                (e, out) -> out.area(8, e.area()).u8(e.module()).u8(e.column()).u8(e.row()));
        items.add(
                0x42,
                SetLabels.class,
                in -> new SetLabels(in.area(8), in.u8(), LabelsSection.readBlock(in)),
                (e, out) -> LabelsSection.writeBlock(out.area(8, e.area()).u8(e.module()), e.labels()));
        items.add(
                0x50,
                AddCable.class,
                in -> new AddCable(cableArea(in, 1), readCable(in)),
                (e, out) -> writeCable(out.bits(4, 1).area(1, e.area()), e.cable()));
        items.add(
                0x54,
                RecolorCable.class,
                in -> new RecolorCable(cableArea(in, 0), readCable(in)),
                (e, out) -> writeCable(out.bits(4, 0).area(1, e.area()), e.cable()));
        items.add(
                0x90,
                SetLocked.class,
                in -> new SetLocked(in.area(8), in.u8(), in.flag()),
                (e, out) -> out.area(8, e.area()).u8(e.module()).flag(e.locked()));
        return items;
    }

    static Layouts<PerformanceEdit> globalKnobs() {
        Layouts<PerformanceEdit> items = new Layouts<>(Object::getClass);
        items.add(
                0x1C,
                AssignGlobalKnob.class,
                in -> {
                    in.expect(2, 0);
                    Slot slot = Slot.ALL.get(in.bits(2));
                    Area area = in.area(2);
                    int kind = in.bits(2);
                    ParamRef param = new ParamRef(area, in.u8(), in.u8());
                    return new AssignGlobalKnob(
                            new GlobalKnob(slot, new KnobAssignment(new Knob(in.u16()), param, kind)));
                },
                (e, out) -> {
                    KnobAssignment knob = e.knob().assignment();
                    out.bits(4, e.knob().slot().ordinal())
                            .area(2, knob.param().area())
                            .bits(2, knob.kind())
                            .u8(knob.param().module())
                            .u8(knob.param().param())
                            .u16(knob.knob().index());
                });
        items.add(
                0x1D,
                FreeGlobalKnob.class,
                in -> new FreeGlobalKnob(new Knob(in.u16())),
                (e, out) -> out.u16(e.knob().index()));
        return items;
    }

    private static AddModule readModule(BitReader in) {
        int id = in.u8();
        // The modes have no count, so the item of an unknown type has no known end.
        ModuleType type = Catalog.moduleType(id).orElseThrow(() -> in.problem("there is no module type " + id));
        Area area = in.area(8);
        PatchModule module = PatchModule.of(type, in.u8(), "", in.u8(), in.u8())
                .withColor(in.u8())
                .withUprated(in.flag())
                .withLocked(in.flag());
        for (int mode = 0; mode < type.modes().size(); mode++) {
            module = module.withMode(mode, in.u8());
        }
        return new AddModule(area, module.withName(in.name()));
    }

    private static void writeModule(AddModule edit, BitWriter out) {
        PatchModule module = edit.module();
        out.u8(module.typeId())
                .area(8, edit.area())
                .u8(module.index())
                .u8(module.column())
                .u8(module.row())
                .u8(module.color())
                .flag(module.uprated())
                .flag(module.locked());
        module.modes().forEach(out::u8);
        out.name(module.name());
    }

    private static Area cableArea(BitReader in, int mark) {
        in.expect(4, mark);
        return in.area(1);
    }

    private static Cable readCable(BitReader in) {
        CableColor color = CableColor.ALL.get(in.bits(3));
        Jack from = Fields.jack(in);
        Jack to = Fields.jack(in);
        if (to.isOutput()) {
            throw in.problem("a cable ends at an output");
        }
        return new Cable(from, to, color);
    }

    private static void writeCable(BitWriter out, Cable cable) {
        Fields.jacks(out.bits(3, cable.color().ordinal()), cable.from(), cable.to());
    }
}
