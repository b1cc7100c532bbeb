package org.g2kit.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.g2kit.editor.api.PatchId;
import org.g2kit.editor.api.PerformanceIntent.FocusEnabledSlot;
import org.g2kit.editor.api.PerformanceIntent.FocusSlot;
import org.g2kit.editor.api.PerformanceIntent.SlotSwitch;
import org.g2kit.editor.api.PerformanceIntent.SwitchSlot;
import org.g2kit.editor.api.UndoIntent.Undo;
import org.g2kit.model.PerformanceSettings;
import org.g2kit.model.Slot;
import org.g2kit.model.SlotSettings;
import org.junit.jupiter.api.Test;

/** Clavia's rules for switching slots. At first all four are on, and A has the keyboard and the focus. */
class SlotRulesTest extends OnARig {
    private static SwitchSlot enable(Slot slot, boolean on) {
        return new SwitchSlot(slot, SlotSwitch.ENABLED, on);
    }

    private static SwitchSlot keyboard(Slot slot, boolean on) {
        return new SwitchSlot(slot, SlotSwitch.KEYBOARD, on);
    }

    private String slots() {
        PerformanceSettings settings = rig.g2.performance().settings();
        return "on %s, keyboard %s, focus %s"
                .formatted(
                        those(settings, SlotSettings::enabled),
                        those(settings, SlotSettings::keyboard),
                        settings.focus());
    }

    private static String those(PerformanceSettings settings, Predicate<SlotSettings> test) {
        return Slot.ALL.stream()
                .filter(slot -> test.test(settings.slot(slot)))
                .map(Slot::name)
                .collect(Collectors.joining());
    }

    @Test
    void theLastEnabledSlotStaysOn() {
        List.of(Slot.B, Slot.C, Slot.D).forEach(slot -> tab.ok(enable(slot, false)));
        assertThat(tab.error(enable(Slot.A, false))).contains("Slot A is the only one that is on");
        tab.ok(enable(Slot.B, false));
        assertThat(slots()).isEqualTo("on A, keyboard A, focus A");
    }

    @Test
    void theLastSlotWithTheKeyboardKeepsIt() {
        assertThat(tab.error(keyboard(Slot.A, false))).contains("Slot A is the only one with the keyboard");
        tab.ok(keyboard(Slot.C, true));
        tab.ok(keyboard(Slot.A, false));
        assertThat(tab.error(keyboard(Slot.C, false))).contains("Slot C");
        assertThat(slots()).isEqualTo("on ABCD, keyboard C, focus A");
    }

    @Test
    void aSlotThatIsOffCannotBeLeftAloneWithTheKeyboard() {
        tab.ok(enable(Slot.D, false));
        tab.ok(keyboard(Slot.D, true));
        assertThat(tab.error(keyboard(Slot.A, false))).contains("Slot A");
        tab.ok(keyboard(Slot.D, false));
        assertThat(slots()).isEqualTo("on ABC, keyboard A, focus A");
    }

    @Test
    void keyboardAndFocusGoToTheFirstOtherEnabledSlotInOneStep() {
        tab.ok(enable(Slot.B, false));
        tab.ok(enable(Slot.A, false));
        assertThat(slots()).isEqualTo("on CD, keyboard C, focus C");
        tab.ok(new Undo(new PatchId(Slot.C, null)));
        assertThat(slots()).startsWith("on ACD, keyboard A,");
    }

    @Test
    void switchingOnGivesTheFocusAndLeavesTheKeyboard() {
        tab.ok(enable(Slot.C, false));
        assertThat(slots()).isEqualTo("on ABD, keyboard A, focus A");
        tab.ok(enable(Slot.C, true));
        tab.ok(enable(Slot.D, true));
        assertThat(slots()).isEqualTo("on ABCD, keyboard A, focus C");
    }

    @Test
    void aSlotThatIsOffCanBeShownButNotChosenByItsKey() {
        tab.ok(enable(Slot.C, false));
        tab.ok(new FocusEnabledSlot(Slot.B));
        assertThat(tab.error(new FocusEnabledSlot(Slot.C))).contains("Slot C is off");
        assertThat(slots()).endsWith("focus B");
        tab.ok(new FocusSlot(Slot.C));
        assertThat(slots()).isEqualTo("on ABD, keyboard A, focus C");
    }
}
