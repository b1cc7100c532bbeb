package org.g2kit.testing;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.g2kit.catalog.Catalog;
import org.g2kit.catalog.ModuleType;
import org.g2kit.edit.Assignments;
import org.g2kit.edit.Cables;
import org.g2kit.edit.Edit;
import org.g2kit.edit.Edit.ColorModule;
import org.g2kit.edit.Edit.CopyVariation;
import org.g2kit.edit.Edit.Rename;
import org.g2kit.edit.Edit.RenameModule;
import org.g2kit.edit.Edit.SelectVariation;
import org.g2kit.edit.Edit.SetDescription;
import org.g2kit.edit.Edit.SetLocked;
import org.g2kit.edit.Edit.SetMode;
import org.g2kit.edit.Edit.SetMorph;
import org.g2kit.edit.Edit.SetNotes;
import org.g2kit.edit.Edit.SetParam;
import org.g2kit.edit.EditException;
import org.g2kit.edit.Edits;
import org.g2kit.edit.Fragment;
import org.g2kit.edit.Modules;
import org.g2kit.model.Area;
import org.g2kit.model.CableColor;
import org.g2kit.model.Jack;
import org.g2kit.model.Knob;
import org.g2kit.model.Morph;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchArea;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Variation;
import org.g2kit.model.VoiceMode;

/** What a restless user does to a patch. Some of it is not allowed, and throws as it would for the user. */
public final class RandomGestures {
    private final Random random;

    public RandomGestures(Random random) {
        this.random = random;
    }

    public <T> T any(List<T> items) {
        if (items.isEmpty()) {
            throw new EditException("There is nothing to choose from.");
        }
        return items.get(random.nextInt(items.size()));
    }

    public Patch patch(int gestures) {
        Patch patch = Patch.empty("Random");
        for (int i = 0; i < gestures; i++) {
            patch = Edits.apply(patch, allowed(patch));
        }
        return patch;
    }

    /** A gesture that the rules allow. */
    public List<Edit> allowed(Patch patch) {
        while (true) {
            try {
                List<Edit> edits = next(patch);
                Edits.apply(patch, edits);
                return edits;
            } catch (EditException notAllowed) {
                // Try another.
            }
        }
    }

    public List<Edit> next(Patch patch) {
        Area area = random.nextInt(4) == 0 ? Area.FX : Area.VOICE;
        PatchArea content = patch.area(area);
        return switch (random.nextInt(content.modules().size() > 20 ? 3 : 0, 30)) {
            case 0, 1 -> Modules.add(patch, area, any(Catalog.moduleTypes()), random.nextInt(4), random.nextInt(40));
            case 2 ->
                Fragment.copy(patch, area, some(content))
                        .paste(patch, any(Area.PATCHABLE), random.nextInt(4), random.nextInt(40));
            case 3 -> Modules.delete(patch, area, some(content));
            case 4 -> Modules.move(patch, area, some(content), random.nextInt(-2, 3), random.nextInt(-9, 9));
            case 5, 6, 7, 8, 9, 10 -> Cables.connect(patch, area, jack(content), jack(content));
            case 11 -> Cables.disconnect(patch, area, any(content.cables()).to());
            case 12 -> Cables.breakAt(patch, area, any(content.cables()).to());
            case 13 -> Cables.reroute(patch, area, any(content.cables()).from(), jack(content));
            case 14 -> Cables.recolor(patch, area, any(content.cables()).to(), CableColor.GREEN);
            case 15 -> Assignments.knob(patch, param(patch), new Knob(random.nextInt(12)));
            case 16 -> Assignments.controller(patch, param(patch), random.nextInt(24));
            case 17 -> Modules.label(patch, param(patch), List.of(text(7)));
            case 18 -> List.of(new RenameModule(area, any(content.modules()).index(), text(16)));
            case 19 ->
                List.of(
                        new ColorModule(area, any(content.modules()).index(), random.nextInt(25)),
                        new SetLocked(area, any(content.modules()).index(), random.nextBoolean()));
            case 20 -> List.of(new SetMode(area, any(content.modules()).index(), 0, random.nextInt(3)));
            case 21 -> List.of(random.nextBoolean() ? new Rename(text(16)) : new SetNotes(text(40)));
            case 22 ->
                List.of(new SetDescription(
                        patch.description().withVoices(random.nextInt(1, 9), VoiceMode.values()[random.nextInt(3)])));
            case 23 -> Stream.generate(() -> (Edit) value(patch)).limit(8).toList();
            default -> List.of(panelChange(patch));
        };
    }

    /** An edit that the front panel can make as well. */
    public Edit panelChange(Patch patch) {
        return switch (random.nextInt(8)) {
            case 0 -> new SelectVariation(Variation.button(random.nextInt(1, 9)));
            case 1 -> new CopyVariation(variation(), variation());
            case 2, 3 ->
                new SetMorph(new Morph(param(patch), random.nextInt(8), random.nextInt(-127, 128)), variation());
            default -> value(patch);
        };
    }

    public SetParam value(Patch patch) {
        ParamRef param = param(patch);
        return new SetParam(
                param,
                random.nextInt(patch.module(param)
                                .orElseThrow()
                                .paramType(param.param())
                                .orElseThrow()
                                .max()
                        + 1),
                variation());
    }

    public ParamRef param(Patch patch) {
        return any(patch.params().toList());
    }

    private Variation variation() {
        return new Variation(random.nextInt(Variation.IN_FILES));
    }

    private String text(int longest) {
        return "Az é.\"/<b>%$\\0123456789 abcdefghijklmnopqrstuvwxyz".substring(0, random.nextInt(longest + 1));
    }

    private List<Integer> some(PatchArea area) {
        return Stream.generate(() -> any(area.modules()).index())
                .limit(random.nextInt(1, 4))
                .distinct()
                .toList();
    }

    private Jack jack(PatchArea area) {
        PatchModule module = any(area.modules());
        ModuleType type = module.type().orElseThrow();
        boolean output = random.nextInt(3) == 0;
        return new Jack(
                module.index(),
                output,
                any(IntStream.range(0, (output ? type.outputs() : type.inputs()).size())
                        .boxed()
                        .toList()));
    }
}
