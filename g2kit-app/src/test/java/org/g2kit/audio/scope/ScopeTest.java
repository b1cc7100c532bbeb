package org.g2kit.audio.scope;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.g2kit.audio.live.Heard;
import org.g2kit.edit.Edit;
import org.g2kit.engine.AudioStream;
import org.g2kit.engine.Engine;
import org.g2kit.engine.Event;
import org.g2kit.engine.LiveEngine;
import org.g2kit.engine.Probe;
import org.g2kit.engine.SignalHistory;
import org.g2kit.model.Area;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScopeTest {
    private AudioStream stream;
    private Scope scope;

    /** Watches the output of one module, whose params are given as in "Rate=80". */
    private void watch(String type, int note, String... values) {
        Sketch sketch = Sketch.named("Watched").add(type);
        for (String value : values) {
            String[] parts = value.split("=", -1);
            sketch.edit(new Edit.SetParam(
                    sketch.param(type + "1." + parts[0]), Integer.parseInt(parts[1]), Variation.FIRST));
        }
        LiveEngine engine = new LiveEngine(Engine.of(sketch.patch()));
        SignalHistory history = new SignalHistory(new Probe(Slot.A, Area.VOICE, sketch.jack(type + "1.Out")));
        engine.watch(List.of(history));
        engine.play(new Event.NoteOn(note, 100));
        stream = engine.stereo();
        scope = new Scope(history, type.startsWith("Osc"));
    }

    private Scope.Picture after(double seconds, double span) {
        int frames = (int) (seconds * Engine.RATE);
        stream.read(new float[2][frames], frames);
        return scope.look(span, true);
    }

    @ParameterizedTest
    @CsvSource({"0,24", "0,69", "1,40", "2,31", "2,60", "2,108", "3,84", "5,48"})
    void thePitchIsRightToACentAndTheTraceStandsStill(int wave, int note) {
        watch("OscA", note, "Waveform=" + wave);
        Scope.Picture first = after(1, 0);
        assertThat(1200 * Math.log(first.hertz().orElseThrow() / Heard.hertzOf(note)) / Math.log(2))
                .isBetween(-1.0, 1.0);
        assertThat(first.seconds() * Heard.hertzOf(note)).as("cycles on show").isBetween(1.5, 8.0);
        for (int i = 0; i < 6; i++) {
            Scope.Picture next = after(0.0517, 0);
            assertThat(IntStream.range(0, Scope.COLUMNS)
                            .mapToDouble(column -> Math.abs(next.highs()[column] - first.highs()[column]))
                            .average()
                            .orElseThrow())
                    .isLessThan(2);
        }
    }

    @Test
    void aSineHasOnePeakInItsSpectrum() {
        watch("OscA", 83, "Waveform=0");
        double[] levels = after(1, 0).spectrum();
        int band = (int) (Scope.BANDS * Math.log10(Heard.hertzOf(83) / Scope.LOWEST_BAND) / 3);
        assertThat(levels[band]).isBetween(-2.0, 0.1);
        assertThat(IntStream.range(0, Scope.BANDS)
                        .filter(i -> Math.abs(i - band) > 4)
                        .mapToDouble(i -> levels[i]))
                .allMatch(level -> level < -50);
    }

    @Test
    void noiseHasNoPitch() {
        watch("Noise", 60);
        Scope.Picture picture = after(1, 0);
        assertThat(picture.highest()).isGreaterThan(10);
        assertThat(picture.hertz()).isEmpty();
    }

    @Test
    void aSlowSignalRollsAndHasARate() {
        watch("LfoC", 60, "Rate=76");
        Scope.Picture picture = after(10, 0);
        assertThat(picture.seconds()).isEqualTo(2);
        assertThat(picture.range()).isEqualTo(64);
        double[] highs = after(0.1, 10).highs();
        long rises = IntStream.range(1, highs.length)
                .filter(i -> highs[i - 1] < 0 && highs[i] >= 0)
                .count();
        assertThat(10 * picture.hertz().orElseThrow()).isBetween(rises - 1.0, rises + 1.0);
    }
}
