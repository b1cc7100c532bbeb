package org.g2kit.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.g2kit.editor.Banks;
import org.g2kit.format.G2Files;
import org.g2kit.model.Patch;
import org.g2kit.model.Variation;
import org.junit.jupiter.api.Test;

/** Arranging the banks with a pointer, with keys and with dropped files. */
class OrganiserTest extends OnTheCanvas {
    private void organise(String names) throws IOException {
        startWithBanks(Map.of("1:1", names));
        button("Banks").click();
        button("Organise…").click();
        untilBank(names);
    }

    private Locator place(int location) {
        return page.locator("#left-pane-" + (location - 1));
    }

    /** Waits until both the synth and the page have it. */
    private void untilBank(String names) {
        until(() -> Banks.of(rig.g2, 1).equals(names));
        String[] shown = (names + " -").replaceAll("\\(\\w+\\)", "").split(" ", -1);
        for (int i = 0; i < shown.length; i++) {
            expect(place(i + 1).locator("span")).hasText(shown[i].equals("-") ? "free" : shown[i]);
        }
        expect(page.locator(".panes")).hasAttribute("aria-busy", "false");
    }

    @Test
    void aDragMovesSwapsOrInsertsAsItsSignSaysAndUndoIsTheBanksOwn() throws IOException {
        organise("A B C D");
        expect(page.locator("#left-pane [role=option]")).hasCount(128);
        dragThrough(middle(place(1)), middle(place(6)));
        untilBank("- B C D - A");
        pullThrough(middle(place(2)), middle(place(4)));
        expect(page.locator(".chip.aim")).hasText("Swap 'B' with 'D'");
        page.mouse().up();
        untilBank("- D C B - A");
        place(4).click();
        holding("Control", () -> place(6).click());
        pullThrough(middle(place(6)), in(place(3), 0.5, 0.1));
        expect(page.locator(".chip.aim")).hasText("Insert 2 patches before 'C'");
        page.mouse().up();
        untilBank("- D B A C");
        pullThrough(middle(place(2)), middle(place(9)));
        press("Escape");
        page.mouse().up();
        press("Control+z");
        untilBank("- D C B - A");
        expectAccessible("html");
    }

    @Test
    void theKeysSelectCutInsertRenameSortAndClear() throws IOException {
        organise("Pad Bass Lead Arp");
        place(1).click();
        press("l", "Shift+ArrowDown", "Control+x", "Home", "Control+i");
        untilBank("Lead Arp Pad Bass");
        press("Home", "Alt+ArrowDown");
        untilBank("Arp Lead Pad Bass");
        press("F2");
        answer("Solo");
        untilBank("Arp Solo(Lead) Pad Bass");
        button("Sort").click();
        menu("Sort the bank by name");
        untilBank("Arp Bass Pad Solo(Lead)");
        press("Home", "Enter");
        expect(place(1).locator(".loaded")).hasText("A");
        press("Shift+ArrowDown", "Delete");
        agree("clears 2 patches");
        untilBank("- - Pad Solo(Lead)");
        assertThat(rig.patch().voice().modules()).hasSize(4);
        press("Escape");
        expect(module("FltNord1")).isVisible();
    }

    @Test
    void filesLibraryRowsAListAndTheHistoryGoOntoPlaces() throws IOException {
        Path folder = Files.createDirectories(dir.resolve("patches"));
        G2Files.write(Banks.patch("Horn"), folder.resolve("Horn.pch2"), false);
        Path list =
                Files.writeString(folder.resolve("Set.pchList"), "Version=Nord Modular G2 Bank Dump\n3:2: Horn.pch2\n");
        organise("Old");
        G2Files.write(Banks.patch("Drop"), dir.resolve("Drop.pch2"), false);
        dropFile(dir.resolve("Drop.pch2"), middle(place(3).locator("span")));
        untilBank("Old - Drop");
        assertThat(rig.patch().name()).isEqualTo("Voice");

        button("Add a folder…").click();
        pickFolder(folder, "Add");
        Locator row = page.locator("#right-pane-0");
        expect(row).containsText("Horn");
        dragThrough(middle(row), middle(place(1)));
        agree("overwrites the patch 'Old' at 1:1");
        untilBank("Horn - Drop");

        select("Right pane", "History");
        expect(row).containsText("Old");
        dragThrough(middle(row), middle(place(2)));
        untilBank("Horn Old Drop");

        button("Open a bank list…").click();
        page.locator("dialog [aria-label=Folder]").fill(folder.toString());
        press("Enter");
        button(list.getFileName().toString()).click();
        button("Send the whole list to…").click();
        answer("Bank 1");
        agree("clears 2 patches");
        untilBank("- Horn");
    }

    @Test
    void noKeyOrMenuReachesThePatchThatIsHidden() throws IOException {
        organise("A B");
        Patch before = rig.patch();
        place(1).click();
        press("Alt+ArrowDown");
        untilBank("B A");
        page.locator("[data-slot=A]").click();
        press("n", "Control+z");
        untilBank("A B");
        press("Control+a", "Delete");
        expect(page.locator("dialog")).containsText("clears 2 patches");
        press("Escape");
        place(2).click();
        press("Control+c");
        place(4).click();
        button("Edit").click();
        menu("Paste");
        untilBank("A B - B");
        assertThat(rig.differencesFrom(before)).isEmpty();
    }

    @Test
    void aNameWithASpaceAndDigitsIsFoundWhileTheKeysPlay() throws IOException {
        organise("Pad Sax");
        place(2).click();
        press("F4", "F2");
        answer("Pad 47");
        expect(place(2)).containsText("Pad 47");
        place(2).click();
        page.keyboard().type("pad");
        expect(place(1)).hasAttribute("aria-selected", "true");
        page.keyboard().type(" 47");
        expect(place(2)).hasAttribute("aria-selected", "true");
        assertThat(rig.patch().description().variation()).isEqualTo(Variation.FIRST);
    }
}
