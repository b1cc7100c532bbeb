package org.g2kit.editor;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.g2kit.catalog.Catalog;
import org.g2kit.catalog.JackType;
import org.g2kit.catalog.ModuleType;
import org.g2kit.catalog.NoteNames;
import org.g2kit.catalog.ParamType;
import org.g2kit.catalog.Scale;
import org.g2kit.edit.Signals;
import org.g2kit.model.Category;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Variation;
import org.g2kit.support.Examples;
import org.g2kit.support.Json;

/** The catalogue, as the browser needs it to draw panels. */
final class CatalogView {
    private CatalogView() {}

    static Object all() {
        return Json.object(
                "pages",
                Catalog.pages(),
                "types",
                Catalog.moduleTypes().stream().map(CatalogView::type).toList(),
                "settings",
                Catalog.settings().stream().map(CatalogView::type).toList(),
                "categories",
                IntStream.range(0, 16)
                        .mapToObj(code -> new Category(code).toString())
                        .toList(),
                "notes",
                IntStream.range(0, 128).mapToObj(NoteNames::of).toList(),
                "examples",
                Examples.NAMES);
    }

    private static Object type(ModuleType type) {
        PatchModule fresh = PatchModule.of(type, 1, "", 0, 0);
        Function<ParamType, Object> param =
                each -> param(each, each.scale(number -> fresh.value(number, Variation.FIRST), fresh::mode));
        return Json.object(
                "id",
                type.id(),
                "name",
                type.name(),
                "longName",
                type.longName(),
                "page",
                type.page(),
                "order",
                type.pageIndex(),
                "height",
                type.height(),
                "hidden",
                type.hidden(),
                "inputs",
                jacks(type.inputs()),
                "outputs",
                jacks(type.outputs()),
                "params",
                type.params().stream().map(param).toList(),
                "modes",
                type.modes().stream().map(param).toList(),
                "leds",
                type.leds(),
                "meters",
                type.meters());
    }

    private static Object jacks(List<JackType> jacks) {
        return jacks.stream()
                .map(jack -> Json.object(
                        "name",
                        jack.name(),
                        "color",
                        Signals.color(jack, false).word(),
                        "uprated",
                        Signals.color(jack, true).word()))
                .toList();
    }

    private static Object param(ParamType type, Scale scale) {
        List<String> texts =
                IntStream.rangeClosed(0, type.max()).mapToObj(scale::text).toList();
        return Json.object(
                "name",
                type.name(),
                "kind",
                type.valueType(),
                "control",
                type.control().name().toLowerCase(Locale.ROOT),
                "max",
                type.max(),
                "options",
                texts.size() <= 32 ? texts : List.of(),
                "widest",
                texts.stream().mapToInt(String::length).max().orElse(0),
                "labelled",
                !type.labels().isEmpty(),
                "attenuates",
                type.attenuates());
    }
}
