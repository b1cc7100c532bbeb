package org.g2kit.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import org.g2kit.format.G2Files;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;

class SavingInThePageTest extends InABrowser {
    private Locator folderField() {
        return page.locator("dialog [aria-label=Folder]");
    }

    private int savedRes(String name) throws IOException {
        return G2Files.read(dir.resolve(name))
                .document()
                .patches()
                .get(0)
                .value(sketch().param("FltNord1.Res"), Variation.FIRST);
    }

    @Test
    void aTypedFolderCountsAndIsMadeAndSaveStartsBesideThePatch() throws IOException {
        start(Sketch.voice());
        press("Control+Shift+S");
        folderField().fill(dir.resolve("not/yet").toString());
        page.locator("dialog .primary").click();
        until(() -> Files.exists(dir.resolve("not/yet/Voice.pch2")));

        page.locator("[data-slot=B]").click();
        expect(field("Patch name")).hasValue("No name");
        press("Control+Shift+S");
        button("New folder").click();
        page.locator("dialog[aria-label='Name of the new folder'] input").fill("other");
        press("Enter");
        expect(folderField()).hasValue(dir.resolve("not/yet/other").toString());
        page.locator("dialog .primary").click();
        until(() -> Files.exists(dir.resolve("not/yet/other/No name.pch2")));

        page.locator("[data-slot=A]").click();
        expect(field("Patch name")).hasValue("Voice");
        press("Control+Shift+S");
        expect(folderField()).hasValue(dir.resolve("not/yet").toString());
    }

    @Test
    void saveFirstSavesAndGoesOnAndCtrlSSavesTheOpenPerformance() throws IOException {
        G2Files.write(Performance.empty("Set").withPatch(Slot.A, Sketch.voice()), dir.resolve("Set.prf2"), false);
        start(Sketch.voice());
        control("FltNord1.Res").press("End");
        press("Control+o");
        answer(dir.resolve("Set.prf2").toString());
        button("Save first").click();
        answer(dir.resolve("First.pch2").toString());
        until(() -> rig.g2.performance().name().equals("Set"));
        assertThat(savedRes("First.pch2")).isEqualTo(127);

        untilValue("FltNord1.Res", 0);
        control("FltNord1.Res").press("ArrowUp");
        untilValue("FltNord1.Res", 1);
        press("Control+s");
        expect(page.locator("#said")).containsText("Saved the ");
        assertThat(savedRes("Set.prf2")).isEqualTo(1);
    }

    @Test
    void notesOutliveTheirTabAndADialogDoesNotReachAnotherModule() throws IOException {
        start(Sketch.voice());
        grip("FltNord1").dblclick();
        Page first = page;
        page = visit(rig.editor.url());
        grip("FltNord1").click();
        press("Delete", "n");
        answer("LfoA");
        expect(module("LfoA1")).isVisible();
        pane("Patch");
        field("Notes").fill("Hm");
        expect(button("Send the notes to the synth")).isVisible();
        page.close();

        page = first;
        answer("Old filter");
        expectToast("deleted or replaced meanwhile");
        expect(module("LfoA1")).isVisible();
        pane("Patch");
        expect(field("Notes")).hasValue("Hm");
    }
}
