package org.g2kit.browser;

import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.g2kit.editor.Banks;
import org.g2kit.format.G2Files;
import org.g2kit.testing.Dx7Sketch;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.Test;

class Dx7ListTest extends InABrowser {
    private static final String DROP = """
            (files) => {
              const dataTransfer = new DataTransfer();
              for (const [name, data] of files)
                dataTransfer.items.add(new File([Uint8Array.from(atob(data), each => each.charCodeAt(0))], name));
              (document.querySelector('.organiser') ?? document.querySelector('main'))
                .dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
            }""";

    private static List<String> file(String name, byte[] content) {
        return List.of(name, Base64.getEncoder().encodeToString(content));
    }

    @Test
    void droppedFilesAreListedToHearAndToLoadAndTakeNoSlot() throws IOException {
        start(Sketch.voice());
        List<List<String>> files = new ArrayList<>();
        for (int i = 1; i <= 5; i++) {
            files.add(file("Bank " + i + ".syx", Dx7Sketch.bankOf("<b>No " + i)));
        }
        files.add(file("Pad.pch2", G2Files.toBytes(Sketch.voice())));
        page.evaluate(DROP, files);
        until(() -> rig.patch().name().equals("Pad"));
        Locator rows = page.locator("aside .list .grow");
        expect(rows.first()).containsText("<b>No 5");
        expect(rows).hasCount(32);
        expectAccessible("aside");

        select("DX7 file", "Bank 2.syx");
        button("Preview <b>No 2").click();
        expect(button("Preview <b>No 2")).hasAttribute("aria-pressed", "true");
        rows.nth(2).click();
        until(() -> rig.patch().name().equals("Sine 3"));
        expect(rows.nth(2)).hasAttribute("aria-current", "true");
        expect(module("Router")).isVisible();

        for (int i : List.of(2, 5, 4, 3, 1)) {
            button("Close Bank " + i + ".syx").click();
        }
        expect(page.locator("aside")).hasAttribute("aria-label", "Library");
        expect(button("DX7")).hasCount(0);
        expect(button("Library")).isFocused();
    }

    @Test
    void aFileThatIsDroppedBesideThePlacesShowsInAPaneAndItsVoicesAreStored() throws IOException {
        startWithBanks(Map.of());
        button("Banks").click();
        button("Organise…").click();
        expect(page.locator(".organiser")).isVisible();
        page.evaluate(DROP, List.of(file("Own.syx", Dx7Sketch.bankOf("Horn"))));
        Locator row = page.locator("#right-pane-0");
        expect(row).containsText("Horn");
        drag(row, page.locator("#left-pane-1"));
        until(() -> Banks.of(rig.g2, 1).equals("- Horn"));
    }
}
