package org.g2kit.edit;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.g2kit.catalog.Catalog;
import org.g2kit.catalog.ModuleType;
import org.g2kit.catalog.ParamType;
import org.g2kit.model.Area;
import org.g2kit.model.Cable;
import org.g2kit.model.CableColor;
import org.g2kit.model.Controller;
import org.g2kit.model.Document;
import org.g2kit.model.Morph;
import org.g2kit.model.ParamRef;
import org.g2kit.model.ParamValues;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.testing.Shared;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;

class ChecksTest {
    private static final Patch VOICE = Sketch.voice();

    private static List<String> warnings(Document document) {
        assertThat(Checks.of(document)).noneMatch(Finding::error);
        return Checks.summary(document).stream().map(Finding::text).toList();
    }

    private static Patch withCable(Cable cable) {
        return VOICE.withArea(
                Area.VOICE,
                VOICE.voice()
                        .withCables(Stream.concat(VOICE.voice().cables().stream(), Stream.of(cable))
                                .toList()));
    }

    private static Patch withControllers(Patch patch, Controller... more) {
        return patch.withControllers(
                Stream.concat(patch.controllers().stream(), Stream.of(more)).toList());
    }

    @Test
    void aSoundPatchHasNothing() {
        assertThat(warnings(VOICE)).isEmpty();
        assertThat(warnings(Sketch.performance())).isEmpty();
    }

    @Test
    void doubledCablesAndLoops() {
        Sketch sketch = new Sketch(VOICE);
        assertThat(warnings(withCable(VOICE.voice().cables().get(0))))
                .containsExactly("The cable OscB1 Out -> FltNord1 In in the voice area is there twice. Delete one.");
        assertThat(warnings(
                        withCable(new Cable(sketch.jack("EnvADSR1.Out"), sketch.jack("2-Out1.InR"), CableColor.RED))))
                .containsExactly("The net of EnvADSR1 Out in the voice area has a loop of cables. Delete one of them.");
    }

    @Test
    void barredControllersAndMorphs() {
        Sketch sketch = new Sketch(VOICE).add("CtrlRcv");
        Patch patch = sketch.patch();
        ParamRef barred = sketch.param("CtrlRcv1.Ctrl");
        assertThat(warnings(withControllers(
                        patch,
                        new Controller(1, sketch.param("OscB1.Fine")),
                        new Controller(64, sketch.param("OscB1.Coarse")))))
                .singleElement()
                .asString()
                .contains("controller 1 (the modulation wheel)", "controller 64 (the sustain pedal)");
        assertThat(warnings(withControllers(patch, new Controller(74, sketch.param("OscB1.Fine")))))
                .singleElement()
                .asString()
                .contains("74 is assigned twice");
        assertThat(warnings(withControllers(patch, new Controller(20, barred))))
                .singleElement()
                .asString()
                .contains("20 on CtrlRcv1 Ctrl is not allowed");
        assertThat(warnings(withControllers(patch, new Controller(19, sketch.param("OscB1.Fine")))))
                .isEmpty();
        assertThat(warnings(patch.withMorphs(patch.morphs().map((variation, all) -> List.of(new Morph(barred, 0, 5))))))
                .containsExactly("Morph Wheel on CtrlRcv1 Ctrl is not allowed by Clavia's editor.");
    }

    @Test
    void whatWouldBeFilledInIsOneLineForAllModules() {
        Patch bare =
                VOICE.withArea(Area.VOICE, VOICE.voice().mapModules(module -> module.withValues(ParamValues.NONE)));
        assertThat(warnings(bare))
                .containsExactly(
                        "Each of OscB1, FltNord1, EnvADSR1 and 2-Out1 in the voice area lacks values, and is sent with the defaults for those.");
        assertThat(Checks.of(bare)).extracting(Finding::module).containsExactly(1, 2, 3, 4);
        Patch divider = new Sketch(VOICE).add("ClkDiv").patch();
        assertThat(warnings(divider.withArea(
                        Area.VOICE, divider.voice().mapModules(module -> module.withModes(List.of())))))
                .containsExactly("ClkDiv1 in the voice area lacks a mode, and is sent with DivMode Gated.");
    }

    @Test
    void aPerformanceThatCannotBePlayed() {
        Performance stage = Sketch.performance();
        assertThat(warnings(stage.withSettings(stage.settings()
                        .mapSlots((slot, own) ->
                                own.withPlay(false, false, false).withRange(slot.ordinal() < 2 ? 72 : 0, 60)))))
                .containsExactly(
                        "Slots A and B: Its key range is upside down, from C5 to C4.",
                        "No slot is on, so the performance is silent.");
    }

    @Test
    void theParamsWithoutMorphOrControllerAreThoseOfClaviasEditor() throws IOException {
        JsonNode rules = new ObjectMapper()
                .readTree(Shared.path("modules/param-rules.json").toFile());
        assertThat(barred(Catalog.moduleTypes(), ParamType::takesMorph))
                .hasSize(80)
                .isEqualTo(listed(rules.path("noMorph")));
        assertThat(barred(Catalog.settings(), ParamType::takesMorph)).isEqualTo(listed(rules.path("noMorphSettings")));
        assertThat(barred(Catalog.moduleTypes(), ParamType::takesController))
                .hasSize(5)
                .isEqualTo(listed(rules.path("noController")));
    }

    private static Set<String> barred(List<ModuleType> types, Predicate<ParamType> allowed) {
        return types.stream()
                .flatMap(type -> type.params().stream().filter(allowed.negate()).map(param -> type + "." + param))
                .collect(Collectors.toSet());
    }

    private static Set<String> listed(JsonNode table) {
        return table.propertyStream()
                .flatMap(type -> type.getValue().valueStream().map(param -> type.getKey() + "." + param.asText()))
                .collect(Collectors.toSet());
    }
}
