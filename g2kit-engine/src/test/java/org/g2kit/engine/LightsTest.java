package org.g2kit.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.g2kit.model.Area;
import org.g2kit.model.Slot;
import org.g2kit.model.VoiceMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LightsTest {
    private static Lights after(Take take, double seconds, int module) {
        take.outputs(seconds);
        return take.engine.lights(Slot.A, Area.VOICE, module);
    }

    private static Take metered(Rack rack) {
        return new Take(rack.patch(), Engine.Builder::meters);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "7, 4", "64, 7", "70, 9", "100, 0x2B", "127, 0x4C"})
    void aLevelMeterCountsOctaves(int gain, int entry) {
        Rack rack =
                new Rack().add("Out", "2-Out").add("Osc", "OscA", "Waveform=3").add("Amp", "LevAmp", "Gain=" + gain);
        rack.cable("Osc.Out", "Amp.In").cable("Amp.Out", "Out.InR");
        assertThat(after(metered(rack), 0.05, 1).meters()).containsExactly(0, entry);
    }

    @Test
    void itFallsSlowlyAndRemembersAnOverloadForASecond() {
        Rack rack =
                new Rack().add("Out", "2-Out", "Pad=2").add("Keys", "Keyboard").cable("Keys.Gate", "Out.InL");
        Take take = metered(rack).note(60, 0, 0.02);
        assertThat(after(take, 0.6, 1).meters().get(0)).isEqualTo(0x60 | 9);
        assertThat(after(take, 1, 1).meters().get(0)).isEqualTo(6);
    }

    @Test
    void theLedsShowTheVoiceOfTheLatestNoteThatIsHeld() {
        Rack rack = new Rack()
                .voices(4, VoiceMode.POLY)
                .add("Mux", "Mux1-8")
                .add("Env", "EnvADSR")
                .add("Status", "Status");
        Take take = metered(rack.cable("Status.VoiceNo", "Mux.Ctrl"))
                .note(60, 0, 0.1)
                .note(62, 0, 0.3)
                .note(64, 0, 0.2);
        assertThat(after(take, 0.05, 1).meters()).containsExactly(2);
        assertThat(after(take, 0.2, 1).meters()).containsExactly(1);
        assertThat(after(take, 0, 2).leds()).containsExactly(true);
        assertThat(after(take, 0.1, 2).leds()).containsExactly(false);
    }

    @Test
    void aSequencerShowsItsStepAndACounterItsBits() {
        Rack rack = new Rack().add("Seq", "SeqVal").add("Count", "BinCounter").add("Clock", "ClkGen");
        Take take = metered(rack.cable("Clock.1/16", "Seq.Clk").cable("Clock.1/16", "Count.Clk"));
        assertThat(after(take, 0.55, 1).meters()).containsExactly(5);
        assertThat(after(take, 0, 2).meters()).containsExactly(0x3005);
    }
}
