package org.g2kit.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.g2kit.catalog.Catalog;
import org.g2kit.catalog.ModuleType;
import org.g2kit.model.Area;
import org.g2kit.model.Cable;
import org.g2kit.model.CableColor;
import org.g2kit.model.Jack;
import org.g2kit.model.ParamValues;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchModule;
import org.junit.jupiter.api.Test;

class FaultyPatchesTest {
    private static Rack drone() {
        return new Rack()
                .add("Osc", "OscA")
                .add("Amp", "LevAmp")
                .add("Out", "2-Out")
                .cable("Osc.Out", "Amp.In")
                .cable("Amp.Out", "Out.InL");
    }

    private static Patch changed(Patch patch, int index, UnaryOperator<PatchModule> change) {
        return patch.withModule(
                Area.VOICE, change.apply(patch.voice().module(index).orElseThrow()));
    }

    private static float[] sound(Patch patch) {
        return new Take(patch).outputs(0.01).get(0).samples;
    }

    @Test
    void anUnknownTypeIsSilentAndNamed() {
        Rack rack = drone().add("Switch", "SwOnOffT", "On=1").add("Odd", "OscA").cable("Odd.Out", "Switch.In");
        Patch patch = changed(
                rack.patch(),
                5,
                old -> new PatchModule(5, 250, 0, 0, 0, false, false, 0, List.of(), "Odd", old.values(), List.of()));
        assertThat(sound(patch)).isEqualTo(sound(drone().patch()));
        assertThat(new Take(patch).probe(0.01, "Switch.Out").peak()).isZero();
        assertThat(Engine.of(patch).warnings())
                .containsExactly("Odd in the voice area is of the unknown type 250, and stays silent.");
    }

    @Test
    void aValueBeyondItsRangePlaysAsTheHighestAndIsNamed() {
        Patch patch = drone().set("Osc.Waveform", 99)
                .add("Hall", "Reverb", "RoomType=9")
                .patch();
        assertThat(sound(patch)).isEqualTo(sound(drone().set("Osc.Waveform", 5).patch()));
        assertThat(String.join(" ", Engine.of(patch).warnings()))
                .contains("Osc Waveform", "RoomType at raw 9, which plays as 3");
    }

    @Test
    void noValueOfAnyModuleStopsARender() {
        for (ModuleType type : Catalog.moduleTypes()) {
            Rack rack = drone().add("It", type.name());
            type.params().forEach(param -> rack.set("It." + param.name(), 127));
            type.modes().forEach(mode -> rack.set("It." + mode.name(), 63));
            Catalog.settings()
                    .forEach(setting -> setting.params().forEach(param -> rack.set(setting + "." + param.name(), 127)));
            assertThat(rack.play().note(60, 0, 1).outputs(0.01).get(0).peak())
                    .as("%s", type)
                    .isBetween(0.1, 8.0);
        }
    }

    @Test
    void missingValuesAndSettingsAreTheDefaults() {
        Patch bare = drone().patch().mapAreas(area -> area.mapModules(module -> module.withValues(ParamValues.NONE)));
        assertThat(sound(bare.withArea(Area.SETTINGS, Patch.BARE_SETTINGS))).isEqualTo(sound(drone().patch()));
        assertThat(Engine.of(bare).warnings()).isEmpty();
    }

    @Test
    void theUprateFlagOfTheFileCountsAndAMissingOneIsNamed() {
        Patch slow = changed(drone().patch(), 2, module -> module.withUprated(false));
        float[] fast = sound(drone().patch());
        float[] stepped = sound(slow);
        assertThat(IntStream.range(0, stepped.length)).allMatch(i -> stepped[i] == fast[i & -4]);
        assertThat(Engine.of(slow).warnings()).singleElement().asString().contains("control rate: Amp.");
    }

    @Test
    void aCableToNowhereCostsOnlyItself() {
        Patch patch = drone().patch();
        List<Cable> cables = new ArrayList<>(patch.voice().cables());
        cables.add(new Cable(Jack.output(1, 0), Jack.input(3, 9), CableColor.RED));
        cables.add(new Cable(Jack.output(77, 0), Jack.input(3, 1), CableColor.RED));
        Patch broken = patch.withArea(Area.VOICE, patch.voice().withCables(cables));
        assertThat(sound(broken)).isEqualTo(sound(patch));
        assertThat(Engine.of(broken).warnings()).hasSize(2).allMatch(warning -> warning.contains("does not exist"));
    }
}
