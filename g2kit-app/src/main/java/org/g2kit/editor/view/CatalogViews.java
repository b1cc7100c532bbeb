package org.g2kit.editor.view;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.g2kit.catalog.Catalog;
import org.g2kit.catalog.JackType;
import org.g2kit.catalog.ModuleType;
import org.g2kit.catalog.NoteNames;
import org.g2kit.catalog.ParamType;
import org.g2kit.catalog.Scale;
import org.g2kit.edit.Adjustment;
import org.g2kit.edit.ControllerRules;
import org.g2kit.edit.KnobPages;
import org.g2kit.edit.PerformanceEdit;
import org.g2kit.edit.Replacing;
import org.g2kit.edit.Signals;
import org.g2kit.editor.api.BoxId;
import org.g2kit.editor.api.CatalogView;
import org.g2kit.editor.api.CatalogView.JackTypeView;
import org.g2kit.editor.api.CatalogView.Limits;
import org.g2kit.editor.api.CatalogView.ModuleTypeView;
import org.g2kit.editor.api.CatalogView.ParamTypeView;
import org.g2kit.editor.api.CatalogView.ReservedController;
import org.g2kit.editor.api.CatalogView.TypeRules;
import org.g2kit.format.G2Files;
import org.g2kit.model.BankLocation;
import org.g2kit.model.CableColor;
import org.g2kit.model.Category;
import org.g2kit.model.Controller;
import org.g2kit.model.Description;
import org.g2kit.model.Kind;
import org.g2kit.model.Knob;
import org.g2kit.model.Label;
import org.g2kit.model.Morph;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Slot;
import org.g2kit.model.Text;
import org.g2kit.model.Variation;
import org.g2kit.support.Examples;

/** The catalogue, as the page needs it to draw panels. */
final class CatalogViews {
    private static final int MAX_OPTIONS = 32;
    private static final int MIDI_NOTES = 128;
    private static final int MIDI_CONTROLLERS = 128;

    /** The highest level that a recording shows. */
    private static final int FULL_METER = 11;

    private CatalogViews() {}

    static CatalogView catalog() {
        return new CatalogView(
                Catalog.pages(),
                Catalog.moduleTypes().stream().map(CatalogViews::type).toList(),
                Catalog.settings().stream().map(CatalogViews::type).toList(),
                Stream.iterate(Category.NONE, Category::isKnown, last -> new Category(last.code() + 1))
                        .map(Category::toString)
                        .toList(),
                IntStream.range(0, MIDI_NOTES).mapToObj(NoteNames::of).toList(),
                Examples.NAMES,
                Slot.ALL,
                CableColor.ALL.stream()
                        .filter(color -> color != CableColor.UNKNOWN)
                        .toList(),
                BoxId.all(),
                Catalog.moduleTypes().stream().map(CatalogViews::rules).toList(),
                IntStream.range(0, MIDI_CONTROLLERS)
                        .boxed()
                        .flatMap(cc ->
                                ControllerRules.reservedFor(cc).map(use -> new ReservedController(cc, use)).stream())
                        .toList(),
                limits());
    }

    private static TypeRules rules(ModuleType type) {
        return new TypeRules(
                type.id(),
                type.fxOnly(),
                Replacing.offered(type).stream().map(ModuleType::id).toList(),
                KnobPages.params(PatchModule.of(type, 1, "", 0, 0)).size());
    }

    private static Limits limits() {
        return new Limits(
                Text.MAX_NAME,
                Label.MAX_LENGTH,
                Patch.MAX_NOTES,
                G2Files.MAX_SIZE,
                Description.MAX_VOICES,
                PatchModule.MAX_POSITION,
                Morph.GROUPS,
                Morph.MAX_PER_VARIATION,
                Knob.PAGES,
                Knob.PER_PAGE,
                Kind.PATCH.banks(),
                Kind.PERFORMANCE.banks(),
                BankLocation.PER_BANK,
                PerformanceEdit.MIN_TEMPO,
                PerformanceEdit.MAX_TEMPO,
                Variation.INIT.index(),
                Variation.INIT,
                Variation.SCRATCH,
                Adjustment.REACH,
                FULL_METER);
    }

    private static ModuleTypeView type(ModuleType type) {
        return new ModuleTypeView(
                type.id(),
                type.name(),
                type.longName(),
                type.page(),
                type.pageIndex(),
                type.height(),
                type.hidden(),
                jacks(type.inputs()),
                jacks(type.outputs()),
                type.params().stream().map(param -> param(type, param, true)).toList(),
                type.modes().stream().map(mode -> param(type, mode, false)).toList(),
                type.leds(),
                type.meters());
    }

    private static List<JackTypeView> jacks(List<JackType> jacks) {
        return jacks.stream()
                .map(jack -> new JackTypeView(jack.name(), Signals.color(jack, false), Signals.color(jack, true)))
                .toList();
    }

    private static ParamTypeView param(ModuleType module, ParamType type, boolean assignable) {
        Scale scale = PatchModule.of(module, 1, "", 0, 0).scale(type, Variation.FIRST);
        List<String> texts =
                IntStream.rangeClosed(0, type.max()).mapToObj(scale::text).toList();
        return new ParamTypeView(
                type.name(),
                type.valueType(),
                type.control(),
                type.max(),
                texts.size() <= MAX_OPTIONS ? texts : List.of(),
                WidestText.of(module, type),
                !type.labels().isEmpty(),
                type.attenuates(),
                assignable && type.takesMorph(),
                assignable && type.takesController() && !hasFixedController(module, type));
    }

    private static boolean hasFixedController(ModuleType module, ParamType type) {
        return Patch.FIXED_CONTROLLERS.stream()
                .map(Controller::param)
                .anyMatch(fixed -> Catalog.setting(fixed.module()).orElseThrow().equals(module)
                        && module.params().indexOf(type) == fixed.param());
    }
}
