package org.g2kit.editor;

import static javax.sound.midi.ShortMessage.CONTROL_CHANGE;
import static javax.sound.midi.ShortMessage.NOTE_OFF;
import static javax.sound.midi.ShortMessage.NOTE_ON;
import static javax.sound.midi.ShortMessage.PITCH_BEND;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.g2kit.audio.live.Heard;
import org.g2kit.audio.live.Sines;
import org.g2kit.audio.live.Studio;
import org.g2kit.edit.Differences;
import org.g2kit.edit.Edit;
import org.g2kit.edit.Edits;
import org.g2kit.editor.api.CableIntent.PullOut;
import org.g2kit.editor.api.JackId;
import org.g2kit.editor.api.PerformanceIntent.FocusSlot;
import org.g2kit.editor.api.SoundIntent.AllNotesOff;
import org.g2kit.editor.api.SoundIntent.ChooseSoundCards;
import org.g2kit.editor.api.SoundIntent.LetKeysPlay;
import org.g2kit.editor.api.SoundIntent.ListSoundCards;
import org.g2kit.editor.api.SoundIntent.RouteMidi;
import org.g2kit.editor.api.SoundIntent.SetVolume;
import org.g2kit.editor.api.SoundIntent.SwitchEngine;
import org.g2kit.editor.api.SoundIntent.UseMidiInput;
import org.g2kit.editor.api.SoundView.CardChoice;
import org.g2kit.editor.api.SynthIntent;
import org.g2kit.editor.api.ValueIntent.PressButton;
import org.g2kit.editor.api.ValueIntent.SetValue;
import org.g2kit.model.Area;
import org.g2kit.model.Jack;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.protocol.Address;
import org.g2kit.protocol.Request;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LiveSoundTest extends OnAVirtualG2 {
    private static final ParamRef COARSE = new Sketch(Sines.keyed()).param("OscC1.Coarse");

    @Test
    void aFirstRunIsSilentUntilAKeyAndLaterOnesAreNot() throws IOException {
        start(Sines.steady());
        assertThat(tab.at("sound/invites").asBoolean()).isTrue();
        studio.listen(0.5);
        assertThat(studio.everything().peak()).isZero();
        key(60, true);
        hear(60);
        tab.until("sound/invites", false);
        rig.editor.close();
        rig.start();
        connect();
        hear(Sines.UNPLAYED);
    }

    @Test
    void knobsAndCablesAreHeard() throws IOException {
        start(Sines.keyed());
        key(57, true);
        hear(57);
        tab.ok(new SetValue(A, COARSE, 71, List.of(), null));
        hear(64);
        tab.ok(new PullOut(A, Area.VOICE, JackId.of(Jack.input(3, 0))));
        studio.until(Heard::isSilent);
        tab.ok(UNDO);
        hear(64);
        key(57, false);
        studio.until(Heard::isSilent);
    }

    @Test
    void aMidiKeyboardPlaysBendsSustainsAndTurnsKnobs() throws IOException {
        start(Sines.keyed());
        studio.midi(NOTE_ON | 5, 69, 90);
        hear(69);
        studio.midi(PITCH_BEND | 5, 0, 0);
        hear(67);
        studio.midi(PITCH_BEND | 5, 0, 64);
        studio.midi(CONTROL_CHANGE | 5, 64, 127);
        studio.midi(NOTE_ON | 5, 69, 0);
        studio.midi(CONTROL_CHANGE | 5, 74, 76);
        hear(81);
        tab.until("module:voice:1/params/" + COARSE.param() + "/value", 76);
        assertThat(patch().value(COARSE, Variation.FIRST)).isEqualTo(76);
        studio.midi(CONTROL_CHANGE | 5, 64, 0);
        studio.until(Heard::isSilent);
    }

    @Test
    void notesAndTheMuteDoNotWaitForTheEditorsThread() throws IOException {
        start(Sines.keyed());
        int edit;
        try (Turnstile stalled = rig.hold(Request.Change.class)) {
            edit = tab.send(add("LfoA", 2, 0));
            stalled.awaitArrival();
            tab.send(new SynthIntent.PlayNote(60, true));
            hear(60);
            tab.ok(new SetVolume(6, true));
            studio.until(Heard::isSilent);
        }
        tab.ok(edit);
    }

    @Test
    void midiGoesToTheSlotOnShowOrByChannel() throws IOException {
        start(Sines.keyed());
        tab.ok(new RouteMidi(true));
        studio.midi(NOTE_ON | 1, 50, 90);
        studio.midi(NOTE_ON, 62, 90);
        hear(62);
        tab.ok(new RouteMidi(false));
        studio.until(Heard::isSilent);
        rig.spare
                .panel()
                .load(
                        Address.of(Slot.B),
                        Edits.apply(Sines.keyed(), List.of(new Edit.SetParam(COARSE, 76, Variation.FIRST))));
        tab.until("performance/slots/1/name", "Keyed");
        tab.ok(new FocusSlot(Slot.B));
        studio.until(heard -> {
            studio.midi(NOTE_OFF, 50, 0);
            studio.midi(NOTE_ON, 50, 90);
            return studio.listen(0.05).peak() > 0 && studio.listen(0.2).isNote(62);
        });
    }

    @Test
    void aKeyboardThatIsUnpluggedOrSwitchedOffLeavesNoNoteAndNoBend() throws IOException {
        start(Sines.keyed());
        studio.midi(NOTE_ON, 69, 90);
        studio.midi(PITCH_BEND, 0, 0);
        hear(67);
        studio.hasKeyboard = false;
        studio.until(Heard::isSilent);
        tab.until(() -> tab.at("sound/midiInputs").isEmpty());
        studio.hasKeyboard = true;
        tab.until("sound/midiInputs/0/open", true);
        studio.midi(NOTE_ON, 70, 90);
        hear(70);
        tab.ok(new UseMidiInput(Studio.KEYBOARD, false));
        assertThat(studio.isKeyboardOpen()).isFalse();
        studio.until(Heard::isSilent);
    }

    @Test
    void allNotesOffEndsKeysAndThePedal() throws IOException {
        start(Sines.keyed());
        studio.midi(CONTROL_CHANGE, 64, 127);
        studio.midi(NOTE_ON, 69, 90);
        key(50, true);
        studio.until(heard -> heard.tone(440) > 0.01 && heard.tone(Heard.hertzOf(50)) > 0.01);
        tab.ok(new AllNotesOff());
        studio.until(Heard::isSilent);
        key(50, true);
        hear(50);
    }

    @Test
    void theVolumeIsInDecibelsAndTheLimiterHoldsTheTop() throws IOException {
        start(Sines.keyed());
        tab.ok(new SetVolume(0, false));
        key(69, true);
        double plain = hear(69).peak();
        tab.ok(new SetVolume(-20, false));
        studio.until(heard -> Math.abs(heard.peak() / plain - 0.1) < 0.005);
        List.of(50, 57, 62).forEach(note -> key(note, true));
        tab.ok(new SetVolume(24, false));
        tab.until(() -> tab.at("level/limited").asInt() > 0);
        assertThat(studio.everything().peak()).isBetween(0.85, 0.892);
        assertThat(tab.error(new SetVolume(25, false))).contains("-42 to 24");
    }

    @Test
    void aCardThatGoesAwayGivesASentenceAndEditingGoesOn() throws IOException {
        start(Sines.keyed());
        tab.ok(new ChooseSoundCards(new CardChoice("Headphones", null, 0, 256)));
        assertThat(studio.opened()).isEqualTo("Headphones 48000 256");
        key(57, true);
        studio.cards.remove("Headphones");
        tab.until("sound/problems/0", "The sound output 'Headphones' is not there.");
        assertThat(studio.opened()).as("no other card is used in its place").isEmpty();
        tab.ok(new SetValue(A, COARSE, 76, List.of(), null));
        studio.cards.add("Headphones");
        hear(69);
        tab.until(() -> tab.at("sound/problems").isEmpty());
    }

    @Test
    void choicesOutlastTheEditor() throws IOException {
        start(Sines.keyed());
        assertThat(OnARig.texts(tab.ok(new ListSoundCards()).path("outputs"))).isEqualTo(studio.cards);
        tab.ok(new ChooseSoundCards(new CardChoice("Headphones", null, 44_100, 1024)));
        tab.ok(new SetVolume(-3, true));
        tab.ok(new LetKeysPlay(false));
        rig.editor.close();
        rig.start();
        connect();
        tab.until("sound/output", "44100 Hz, 1024 frames (23 ms)");
        assertThat(Stream.of("volume", "muted", "keysPlay")
                        .map(key -> tab.at("sound/" + key).asText()))
                .containsExactly("-3", "true", "false");
    }

    @Test
    void anEffectHearsTheInputAtAnotherRate() throws IOException {
        start(Sines.effect());
        key(60, true);
        assertThat(studio.listen(0.2).peak()).isZero();
        tab.ok(new ChooseSoundCards(new CardChoice("", "Tone", 0, 0)));
        studio.until(heard -> heard.is(500));
    }

    @Test
    void theSoundEndsWithTheLastTab() throws IOException {
        start(Sines.steady());
        key(60, true);
        hear(60);
        tab.close();
        studio.until(Heard::isSilent);
        connect();
        hear(60);
    }

    @Test
    void besideARealG2NothingIsOpenedAndItsStandInIsSilentUntilAsked() throws IOException {
        rig = new Rig(dir).start(Sines.keyed());
        connect();
        key(60, true);
        assertThat(tab.at("sound/mode").asText()).isEqualTo("off");
        rig.plug(false);
        tab.until("synth/role", "stand_in");
        key(62, true);
        assertThat(tab.at("sound/mode").asText()).isEqualTo("off");
        assertThat(studio.everything().seconds()).isZero();
        assertThat(studio.isKeyboardOpen()).isFalse();
        tab.ok(new SwitchEngine(true));
        hear(62);
        rig.plug(true);
        tab.until("synth/role", "real");
        tab.until("sound/mode", "off");
        tab.until("sound/output", "");
    }

    @Test
    void lightsComeFromTheEngine() throws IOException {
        start(new Sketch(Sines.keyed())
                .add("LfoC")
                .add("SeqNote")
                .apply(patch -> List.of(new Edit.SetParam(new Sketch(patch).param("LfoC1.Rate"), 100, Variation.FIRST)))
                .connect("LfoC1.Out", "SeqNote1.Clk")
                .patch());
        Set<Integer> steps = new HashSet<>();
        tab.until(() -> {
            steps.add(light("meters", 5));
            return steps.containsAll(List.of(1 << 2, 1 << 9));
        });
        assertThat(light("meters", 3)).isZero();
        key(60, true);
        tab.until(() -> light("leds", 2) == 1 && light("meters", 3) > 0);
        tab.ok(new SwitchEngine(false));
        tab.until(() -> light("leds", 2) == 0 && light("meters", 3) == 0);
    }

    private int light(String stream, int module) {
        return tab.at(stream + "/lights")
                .valueStream()
                .filter(light -> light.path(1).asInt() == module)
                .mapToInt(light -> light.path(3).asInt())
                .findFirst()
                .orElse(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"SeqNote", "SeqVal", "SeqLev", "SeqCtr"})
    void randomAndClearRewriteTheStepsAndCanBeUndone(String type) throws IOException {
        Sketch sketch = Sketch.named("Steps").add(type);
        start(sketch.patch());
        Supplier<List<Integer>> steps = () -> IntStream.rangeClosed(1, 16)
                .mapToObj(step -> patch().value(sketch.param(type + "1.Step" + step), Variation.FIRST))
                .toList();
        Consumer<String> press = button -> List.of(true, false)
                .forEach(down -> tab.ok(new PressButton(A, sketch.param(type + "1." + button), down)));
        press.accept("Random");
        List<Integer> random = steps.get();
        assertThat(Set.copyOf(random)).hasSizeGreaterThan(3);
        press.accept("Clear");
        assertThat(Set.copyOf(steps.get())).hasSize(1);
        tab.ok(UNDO);
        assertThat(steps.get()).isEqualTo(random);
        tab.ok(UNDO);
        assertThat(Differences.between(sketch.patch(), patch())).isEmpty();
    }
}
