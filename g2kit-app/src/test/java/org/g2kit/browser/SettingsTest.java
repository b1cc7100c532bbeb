package org.g2kit.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.g2kit.device.SynthSettings;
import org.g2kit.device.SynthSettings.Setting;
import org.g2kit.edit.Differences;
import org.g2kit.format.G2Files;
import org.g2kit.model.Patch;
import org.g2kit.model.Performance;
import org.g2kit.model.PerformanceSettings;
import org.g2kit.model.Slot;
import org.g2kit.model.SlotSettings;
import org.g2kit.protocol.Address;
import org.g2kit.testing.Shared;
import org.g2kit.testing.Sketch;
import org.g2kit.virtual.VirtualG2;
import org.junit.jupiter.api.Test;

class SettingsTest extends InABrowser {
    @Test
    void patchSettingsAreLiveSavedAndUndone() throws IOException {
        start(Sketch.voice());
        pane("Patch");
        select("Voices asked for", "6");
        expect(page.locator(".dock output")).hasText("6");
        select("Glide Mode", "Auto");
        field("Arpeggiator On").click();
        field("Bend Range").press("ArrowUp");
        select("Category", "Bass");
        enter("Notes", "Two\nlines");
        Patch saved = saveAs("Set.pch2");
        assertThat(Differences.between(Sketch.voice().withName("Set"), saved))
                .containsExactlyInAnyOrder(
                        "Glide Mode: Off -> Auto in variation 1",
                        "Bend Range: 2 semi -> 3 semi in variation 1",
                        "Arpeggiator On: Off -> On in variation 1",
                        "notes changed",
                        "voice mode: mono -> poly",
                        "voices: 2 -> 6",
                        "category: No Cat -> Bass");
        assertThat(saved.notes()).isEqualTo("Two\rlines");
        assertThat(rig.differencesFrom(saved)).isEmpty();
        for (int i = 0; i < 6; i++) {
            press("Control+z");
        }
        until(() -> rig.differencesFrom(Sketch.voice().withName("Set")).isEmpty());
    }

    @Test
    void thePerformanceIsSetAndSaved() throws IOException {
        start(Sketch.performance());
        pane("Performance");
        enter("Tempo", 97);
        field("Use key ranges").click();
        field("Slot C hold").click();
        select("Slot C lowest key", "C2");
        Locator range = page.locator("[data-range=C]");
        range.click(new Locator.ClickOptions().setPosition(range.boundingBox().width * 96.5 / 128, 5));
        enter("Performance name", "Gig");
        until(() -> rig.g2.performance().name().equals("Gig"));
        button("Save performance").click();
        answer(dir.resolve("Gig.prf2").toString());
        expect(page.locator("#said")).containsText("Saved the ");
        PerformanceSettings saved =
                ((Performance) G2Files.read(dir.resolve("Gig.prf2")).document()).settings();
        SlotSettings slot = saved.slot(Slot.C);
        assertThat(List.<Object>of(saved.tempo(), saved.keyRanges(), slot.hold(), slot.lowNote(), slot.highNote()))
                .containsExactly(97, true, true, 36, 96);
        press("r");
        until(() -> rig.g2.performance().settings().clockRunning());
        select("Mode", "Patch");
        // The synth's own mode tells nothing yet, because the editor first visits patch mode to save what it holds.
        expect(button("Undo Synth settings")).isVisible();
        assertThat(rig.g2.settings().isOn(Setting.PERFORMANCE_MODE)).isFalse();
        assertThat(rig.differencesFrom(Sketch.voice())).isEmpty();
    }

    @Test
    void eachSynthSettingHasAFieldThatChangesItAlone() throws IOException {
        start(Sketch.voice());
        pane("Synth");
        Set<Setting> untouched = EnumSet.complementOf(
                EnumSet.of(Setting.PERFORMANCE_MODE, Setting.PERFORMANCE_BANK, Setting.PERFORMANCE_LOCATION));
        for (Locator input : page.locator(".dock :is(select, input):not(.name, [aria-label='Connected to'])")
                .all()) {
            SynthSettings before = rig.g2.settings();
            if ("checkbox".equals(input.getAttribute("type"))) {
                input.click();
            } else if (input.getAttribute("type") == null) {
                input.selectOption(new com.microsoft.playwright.options.SelectOption()
                        .setIndex(input.inputValue().equals("1") ? 0 : 1));
            } else {
                input.fill("-1");
                input.blur();
            }
            until(() -> !rig.g2.settings().equals(before));
            assertThat(Arrays.stream(Setting.values())
                            .filter(each -> rig.g2.settings().get(each) != before.get(each)))
                    .singleElement()
                    .matches(untouched::remove);
        }
        assertThat(untouched).isEmpty();
        enter("Synth name", "Studio");
        expect(button("Studio")).isVisible();
    }

    @Test
    void anotherSynthIsChosen() throws IOException {
        start(Sketch.voice());
        VirtualG2 second = VirtualG2.inMemory();
        second.panel().load(Address.of(Slot.A), Patch.empty("Elsewhere"));
        rig.attached.put("Second G2", second);
        pane("Synth");
        select("Connected to", "Second G2");
        expect(field("Patch name")).hasValue("Elsewhere");
        until(() -> second.isStreaming() && !rig.g2.isStreaming());
        select("Connected to", "Virtual G2");
        expect(page.locator("button.synth")).hasText("Virtual G2");
        expect(field("Patch name")).hasValue("Warm pad");
    }

    /** The expected values are those that the file's author typed into its notes, which leave out slot A's category and voice mode. */
    @Test
    void aPerformanceShowsWhatItsNotesSay() throws IOException {
        start(Shared.corpus("g2fx/g2fx-perf-01.prf2"));
        pane("Performance");
        assertThat(shown("Tempo", "Use key ranges")).isEqualTo("128 true");
        expect(page.locator("[data-slot=B]")).hasAttribute("aria-pressed", "true");
        assertThat(Slot.ALL.stream()
                        .map(slot -> shown(Stream.of("on", "keyboard", "hold", "lowest key", "highest key")
                                .map(name -> "Slot " + slot + " " + name)
                                .toArray(String[]::new))))
                .containsExactly(
                        "true true false C-1 G1",
                        "true false true G#1 D#4",
                        "false false false E4 B6",
                        "true true true C7 G9");
        pane("Patch");
        List<String> slots = new ArrayList<>();
        for (Slot slot : Slot.ALL) {
            page.locator("[data-slot=" + slot + "]").click();
            expect(button("Variation " + (slot.ordinal() + 1))).hasAttribute("aria-pressed", "true");
            slots.add(shown(
                            "Category",
                            "Voices asked for",
                            "Volume Level",
                            "Volume On",
                            "Keys Sustain pedal",
                            "Keys Octave")
                    + " | "
                    + shown("Arpeggiator On", "Arpeggiator Rate", "Arpeggiator Direction", "Arpeggiator Octaves")
                    + " | " + shown("Vibrato Source", "Vibrato Depth", "Vibrato Rate") + " | "
                    + shown("Glide Mode", "Glide Time", "Bend On", "Bend Range")
                    + " | "
                    + page.locator(".colors [aria-pressed=false]")
                            .evaluateAll("all => all.map(each => each.className).join()"));
        }
        assertThat(slots)
                .containsExactly(
                        "Synth Legato -9.1dB true true -2 | false 1/16 Up/Down 2 | AfTouch 64 cnt 5.01Hz | Auto 142ms true 4 semi | orange",
                        "Drum Mono 0.0dB false false -1 | false 1/8 Random 4 | Wheel 8 cnt 4.00Hz | Normal 19ms false 1 semi | red",
                        "User 2 32 -78dB true true +2 | true 1/16T Up 1 | Off 100 cnt 8.00Hz | Off 6.27s false 24 semi | red,blue,yellow,orange,green,purple,white",
                        "No Cat 2 -7.7dB true true 0 | false 1/16T Up 1 | Off 50 cnt 6.02Hz | Off 110ms true 2 semi | ");
    }

    private String shown(String... names) {
        return Arrays.stream(names)
                .map(
                        name -> String.valueOf(
                                field(name)
                                        .evaluate(
                                                "node => node.ariaValueText ?? node.selectedOptions?.[0].text ?? (node.type === 'checkbox' ? node.checked : node.value)")))
                .collect(Collectors.joining(" "));
    }

    @Test
    void aProblemReportSaysWhatItHoldsBeforeItIsSaved() throws IOException {
        start(Sketch.voice());
        button("Help").click();
        menu("Report a problem");
        try (java.util.zip.ZipFile zip = new java.util.zip.ZipFile(
                page.waitForDownload(() -> agree("holds the patches")).path().toFile())) {
            assertThat(new String(
                            zip.getInputStream(zip.getEntry("versions.txt")).readAllBytes(), UTF_8))
                    .contains("Java", "First G2");
        }
    }
}
