package org.g2kit.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.g2kit.device.Stored;
import org.g2kit.format.G2Files;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Kind;
import org.g2kit.model.Patch;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;

class LibrarianTest extends InABrowser {
    private String nameAt(String place) {
        try {
            return rig.g2
                    .stored(BankLocation.parse(Kind.PATCH, place))
                    .map(Stored::name)
                    .orElse("");
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }

    private void store(String place) {
        button("Store slot A…").click();
        answer(place);
    }

    @Test
    void theLibraryIsSearchedAsYouTypeAndAClickLoads() throws IOException {
        Path folder = Files.createDirectories(dir.resolve("patches"));
        G2Files.write(Sketch.voice().withNotes("Brassy"), folder.resolve("Horn.pch2"), false);
        G2Files.write(Sketch.named("").add("Vocoder").patch(), folder.resolve("Robot.pch2"), false);
        start(Patch.empty("No name"));
        button("Library").click();
        button("Add a folder…").click();
        pickFolder(folder, "Add");
        Locator found = page.locator("aside .list button.grow");
        expect(found).hasCount(2);
        page.locator("aside input").pressSequentially("bras");
        expect(found).hasCount(1);
        found.click();
        until(() -> rig.patch().name().equals("Horn"));
    }

    @Test
    void placesAreStoredRenamedMovedLoadedAndCleared() throws IOException {
        start(Sketch.voice());
        button("Banks").click();
        store("1:1");
        button("More for 1:1").click();
        menu("Rename");
        answer("Kept");
        expect(page.locator("aside .list")).containsText("Kept");
        button("More for 1:1").click();
        menu("Move");
        answer("1:5");
        expect(button("More for 1:5")).isVisible();
        expect(button("More for 1:1")).hasCount(0);
        assertThat(List.of(nameAt("1:1"), nameAt("1:5"))).containsExactly("", "Kept");
        store("1:5");
        expect(page.locator("dialog")).containsText("overwrites the patch 'Kept' at 1:5");
        button("Cancel").click();
        row("Kept").click();
        until(() -> rig.patch().name().equals("Kept"));
        button("More for 1:5").click();
        menu("Clear");
        agree("'Kept'");
        until(() -> nameAt("1:5").isEmpty());
    }

    @Test
    void aBackupBringsBackWhatWasOverwritten() throws IOException {
        Path folder = Files.createDirectories(dir.resolve("backups"));
        start(Sketch.voice());
        button("Banks").click();
        store("1:2");
        button("Back up…").click();
        pickFolder(folder, "Back up");
        expectToast("Saved");
        enter("Patch name", "Later");
        store("1:2");
        agree("'Voice'");
        until(() -> nameAt("1:2").equals("Later"));
        button("Restore…").click();
        try (Stream<Path> made = Files.list(folder)) {
            pickFolder(made.findFirst().orElseThrow(), "Restore");
        }
        agree("Later");
        expectToast("Restored");
        assertThat(nameAt("1:2")).isEqualTo("Voice");
    }

    private Locator row(String name) {
        return page.locator("aside .list button.grow").filter(new Locator.FilterOptions().setHasText(name));
    }

    @Test
    void theKeysBrowseTheLibrarysFoldersAndTheLoadedRowIsMarked() throws IOException {
        Path pads = Files.createDirectories(dir.resolve("patches/Pads"));
        G2Files.write(Sketch.voice(), pads.resolve("Cold.pch2"), false);
        G2Files.write(Sketch.voice(), pads.resolve("Warm.pch2"), false);
        G2Files.write(Sketch.voice(), pads.resolveSibling("Zither.pch2"), false);
        start(Patch.empty("No name"));
        button("Library").click();
        button("Add a folder…").click();
        pickFolder(pads.getParent(), "Add");
        select("Show", "By folder");
        row("patches").press("Enter");
        expect(row("Back from patches")).isFocused();
        press("ArrowDown", "Enter");
        expect(row("Back from Pads")).isFocused();
        press("End", "Enter");
        expect(row("Warm").locator(".loaded")).hasText("A");
        page.keyboard().type("cold\n");
        expect(row("Cold")).hasAttribute("aria-current", "true");
        assertThat(rig.patch().name()).isEqualTo("Cold");
    }

    @Test
    void theKeysGoThroughABankAndTheHistoryPutsBackWhatWasCleared() throws IOException {
        startWithBanks(Map.of("1:1", "Pad - - Bass", "7:1", "Lead"));
        button("Banks").click();
        expect(row("free, up to 1:3")).isVisible();
        row("Pad").focus();
        press("ArrowDown", "ArrowDown", "Enter");
        expect(row("Bass").locator(".loaded")).hasText("A");
        page.keyboard().type("lea\n");
        expect(row("Lead").locator(".loaded")).hasText("A");
        press("Delete");
        agree("'Lead' at 7:1");
        until(() -> nameAt("7:1").isEmpty());
        button("History").click();
        expectAccessible("aside");
        menu(row("cleared"), "Put back");
        until(() -> nameAt("7:1").equals("Lead"));
    }

    @Test
    void aBackupGoesIntoATypedFolderThatIsNew() throws IOException {
        start(Sketch.voice());
        button("Banks").click();
        Path typed = dir.resolve("not/yet");
        button("Back up…").click();
        page.locator("dialog [aria-label=Folder]").fill(typed.toString());
        button("Back up").click();
        expectToast("Saved");
        assertThat(typed).isNotEmptyDirectory();
    }

    @Test
    void aBlockIsRenamedAndDeletedAndEachIsTakenBack() throws IOException {
        start(Sketch.voice());
        menu(grip("FltNord1"), "Save as a building block");
        answer("Filter");
        button("Blocks").click();
        row("Filter").press("F2");
        answer("Sweep");
        row("Sweep").press("Delete");
        expect(row("Sweep")).hasCount(0);
        button("Take back").click();
        expect(row("Sweep")).isVisible();
        button("Take back").click();
        expect(row("Filter")).isVisible();
        expect(module("FltNord1")).isVisible();
    }
}
