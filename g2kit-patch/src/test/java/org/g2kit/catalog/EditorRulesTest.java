package org.g2kit.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.g2kit.catalog.EditorRules.Bias;
import org.g2kit.catalog.EditorRules.DrumPreset;
import org.g2kit.catalog.ReplaceGroup.Peers;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Variation;
import org.g2kit.testing.Shared;
import org.junit.jupiter.api.Test;

/** Builds each table of the reference again from what {@link EditorRules} answers. */
class EditorRulesTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final List<ModuleType> TYPES =
            Catalog.moduleTypes().stream().filter(type -> !type.hidden()).toList();

    @Test
    void theMutatorAndTheAdjusterHaveTheParamsOfTheReference() throws IOException {
        JsonNode rules = reference();
        same(table((type, param) -> !EditorRules.mutates(type, param)), rules.get("neverMutates"));
        sameKinds(EditorRules::lock, rules.get("mutatorGroups"));
        sameKinds(EditorRules::adjusterKnob, rules.get("adjuster"));
        sameKinds(
                (type, param) -> Optional.of(EditorRules.bias(type, param)).filter(bias -> bias != Bias.EVEN),
                rules.get("mutatorBias"));
        assertThat(table((type, param) -> EditorRules.mutates(type, param)
                                && EditorRules.lock(type, param).isEmpty())
                        .values()
                        .stream()
                        .flatMap(List::stream))
                .hasSize(297);
    }

    @Test
    void knobPagesAndButtonsAreThoseOfTheReference() throws IOException {
        Map<String, List<String>> pages = new HashMap<>();
        Map<String, Map<String, String>> buttons = new HashMap<>();
        for (ModuleType type : TYPES) {
            if (!EditorRules.knobPage(type).isEmpty()) {
                pages.put(type.name(), names(type, EditorRules.knobPage(type)));
            }
            for (ParamType knob : type.params()) {
                EditorRules.knobButton(type, type.param(knob.name()))
                        .ifPresent(button -> buttons.computeIfAbsent(type.name(), name -> new HashMap<>())
                                .put(knob.name(), type.params().get(button).name()));
            }
        }
        same(pages, reference().get("knobPage"));
        same(buttons, reference().get("knobButton"));
        assertThat(reference().get("noKnob")).isEmpty();
    }

    @Test
    void replacementsAreThoseOfTheReference() throws IOException {
        Map<String, Object> groups = new HashMap<>();
        for (ReplaceGroup group : EditorRules.replaceGroups()) {
            groups.put(
                    group.name(),
                    Map.of(
                            "modules",
                                    group.modules().stream()
                                            .map(ModuleType::name)
                                            .toList(),
                            "inputs",
                                    sets(
                                            group.inputs(),
                                            type -> type.inputs().stream()
                                                    .map(JackType::name)
                                                    .toList()),
                            "outputs",
                                    sets(
                                            group.outputs(),
                                            type -> type.outputs().stream()
                                                    .map(JackType::name)
                                                    .toList()),
                            "params",
                                    sets(
                                            group.params(),
                                            type -> type.params().stream()
                                                    .map(ParamType::name)
                                                    .toList())));
        }
        same(groups, reference().get("replaceGroups"));
        Map<String, Map<String, List<String>>> following = new HashMap<>();
        for (ModuleType type : TYPES) {
            for (int input = 0; input < type.inputs().size(); input++) {
                if (!EditorRules.inputParams(type, input).isEmpty()) {
                    following
                            .computeIfAbsent(type.name(), name -> new HashMap<>())
                            .put(type.inputs().get(input).name(), names(type, EditorRules.inputParams(type, input)));
                }
            }
        }
        same(following, reference().get("replaceInputParams"));
    }

    @Test
    void drumPresetsAreThoseOfTheReferenceInTheirOrder() throws IOException {
        JsonNode presets = reference().get("drumPresets");
        same(names(type("DrumSynth"), EditorRules.drumPresetParams()), presets.get("params"));
        List<String> order = new ArrayList<>();
        presets.get("values").fieldNames().forEachRemaining(order::add);
        assertThat(EditorRules.drumPresets())
                .extracting(DrumPreset::name)
                .hasSize(30)
                .isEqualTo(order);
        EditorRules.drumPresets()
                .forEach(preset -> same(preset.values(), presets.get("values").get(preset.name())));
    }

    @Test
    void sevenTypesHaveNoReplacement() {
        assertThat(TYPES.stream()
                        .filter(type -> EditorRules.replaceGroup(type).isEmpty())
                        .map(ModuleType::name))
                .containsExactlyInAnyOrder("Device", "Status", "NoteDet", "LevScaler", "DXRouter", "NoteZone", "Name");
    }

    @Test
    void aSettingDoesNotBorrowTheRulesOfTheModuleWithItsNameOrId() {
        for (ModuleType setting : Catalog.settings()) {
            assertThat(EditorRules.mutates(setting, 0)).isFalse();
            assertThat(EditorRules.knobPage(setting)).isEmpty();
            assertThat(EditorRules.replaceGroup(setting)).isEmpty();
        }
    }

    @Test
    void diceIsMomentary() {
        ModuleType type = type("RndClkA");
        assertThat(type.params().get(type.param("Dice")).control()).isEqualTo(ParamType.Control.MOMENTARY);
    }

    @Test
    void loopCountIsOfferedUpTo127() {
        ModuleType type = type("RndPattern");
        ParamType count = type.params().get(type.param("LoopCount"));
        assertThat(List.of(count.max(), count.acceptedMax(), count.defaultValue()))
                .containsExactly(127, 127, 15);
        assertThat(PatchModule.of(type, 1, "", 0, 0)
                        .scale(count, Variation.FIRST)
                        .text(127))
                .isEqualTo("128");
    }

    @Test
    void flipFlopHasItsResetLastAndABreakPointReadsNineNotesUp() {
        assertThat(type("FlipFlop").inputs()).extracting(JackType::name).containsExactly("Clk", "In", "Rst");
        ModuleType type = type("Operator");
        Scale scale =
                PatchModule.of(type, 1, "", 0, 0).scale(type.params().get(type.param("BrPoint")), Variation.FIRST);
        assertThat(List.of(scale.text(0), scale.text(50), scale.text(99))).containsExactly("A-1", "B3", "C8");
    }

    private static JsonNode reference() throws IOException {
        return JSON.readTree(Shared.path("modules/param-rules.json").toFile());
    }

    private static ModuleType type(String name) {
        return Catalog.moduleType(name).orElseThrow();
    }

    private static void same(Object ours, JsonNode theirs) {
        assertThat((Object) JSON.valueToTree(ours)).isEqualTo(theirs);
    }

    private static void sameKinds(BiFunction<ModuleType, Integer, Optional<?>> kindOf, JsonNode tables) {
        int[] listed = {0};
        tables.fieldNames().forEachRemaining(kind -> {
            String constant = kind.replaceAll("(?<=.)([A-Z])", "_$1").toUpperCase(Locale.ROOT);
            same(
                    table((type, param) ->
                            kindOf.apply(type, param).map(Object::toString).equals(Optional.of(constant))),
                    tables.get(kind));
            tables.get(kind).forEach(params -> listed[0] += params.size());
        });
        assertThat(table((type, param) -> kindOf.apply(type, param).isPresent()).values().stream()
                        .flatMap(List::stream))
                .hasSize(listed[0]);
    }

    private static Map<String, List<String>> table(BiPredicate<ModuleType, Integer> holds) {
        Map<String, List<String>> table = new HashMap<>();
        for (ModuleType type : TYPES) {
            List<Integer> params = IntStream.range(0, type.params().size())
                    .filter(param -> holds.test(type, param))
                    .boxed()
                    .toList();
            if (!params.isEmpty()) {
                table.put(type.name(), names(type, params));
            }
        }
        return table;
    }

    private static List<String> names(ModuleType type, List<Integer> params) {
        return params.stream().map(param -> type.params().get(param).name()).toList();
    }

    private static List<Map<String, List<String>>> sets(List<Peers> sets, Function<ModuleType, List<String>> names) {
        List<Map<String, List<String>>> tables = new ArrayList<>();
        for (Peers set : sets) {
            Map<String, List<String>> table = new HashMap<>();
            set.numbers()
                    .forEach((name, numbers) -> table.put(
                            name,
                            numbers.stream().map(names.apply(type(name))::get).toList()));
            tables.add(table);
        }
        return tables;
    }
}
