package org.g2kit.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
        assertThat(List.of(nameAt("1:1"), nameAt("1:5"))).containsExactly("", "Kept");
        store("1:5");
        expect(page.locator("dialog")).containsText("overwrites the patch 'Kept' at 1:5");
        button("Cancel").click();
        page.locator("aside .list button.grow").first().click();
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
}
