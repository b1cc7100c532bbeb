package org.g2kit.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.MouseButton;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.g2kit.editor.Banks;
import org.g2kit.editor.Rig;
import org.g2kit.format.G2Files;
import org.g2kit.model.Document;
import org.g2kit.model.Patch;
import org.g2kit.testing.Sketch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** What a user does in the editor's page. A script error or a request to another address fails the test. */
abstract class InABrowser {
    @TempDir
    Path dir;

    Rig rig;
    Page page;
    private BrowserContext context;
    private final List<String> troubles = new ArrayList<>();

    static com.microsoft.playwright.assertions.LocatorAssertions expect(Locator locator) {
        return com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat(locator);
    }

    void start(Document loaded) throws IOException {
        start(loaded, new Browser.NewContextOptions());
    }

    void start(Document loaded, Browser.NewContextOptions options) throws IOException {
        context = Chromium.context(options.setViewportSize(1300, 900));
        rig = new Rig(dir).start(loaded);
        page = visit(rig.editor.url());
    }

    /** Each key is the first place of some names, as {@link Banks#fill} takes them. */
    void startWithBanks(Map<String, String> banks) throws IOException {
        context = Chromium.context(new Browser.NewContextOptions().setViewportSize(1300, 900));
        rig = new Rig(dir);
        for (Map.Entry<String, String> bank : banks.entrySet()) {
            Banks.fill(rig.g2, bank.getKey(), bank.getValue());
        }
        page = visit(rig.start(Sketch.voice()).editor.url());
    }

    void startVirtual(Patch loaded) throws IOException {
        context = Chromium.context(new Browser.NewContextOptions().setViewportSize(1300, 900));
        rig = new Rig(dir).startVirtual(loaded);
        page = visit(rig.editor.url());
    }

    Page visit(String url) {
        context = context == null ? Chromium.context(new Browser.NewContextOptions()) : context;
        Page tab = context.newPage();
        tab.onPageError(troubles::add);
        tab.onRequest(request -> {
            if (!request.url().matches("(blob:)?http://127\\.0\\.0\\.1:.*")) {
                troubles.add(request.url());
            }
        });
        tab.navigate(url);
        tab.locator("main").waitFor();
        return tab;
    }

    @AfterEach
    void stop() throws IOException {
        if (context != null) {
            context.close();
        }
        if (rig != null) {
            rig.close();
        }
        assertThat(troubles).isEmpty();
    }

    void until(BooleanSupplier condition) {
        try {
            page.waitForCondition(condition);
        } catch (com.microsoft.playwright.TimeoutError e) {
            throw new AssertionError(
                    "Still waiting. The page says: "
                            + page.locator("#toasts, dialog").allTextContents(),
                    e);
        }
    }

    /** Waits until both the synth and the page have it. */
    void untilValue(String param, int value) {
        until(() -> rig.value(param) == value);
        expect(control(param)).hasAttribute("data-value", String.valueOf(value));
    }

    Sketch sketch() {
        return new Sketch(rig.patch());
    }

    Locator module(String name) {
        return page.locator(".module[aria-label^='" + name + ",']");
    }

    Locator grip(String name) {
        return module(name).locator(".title");
    }

    /** As in "FltNord1.Freq". */
    Locator control(String name) {
        return module(name.split("\\.", -1)[0])
                .locator("[data-control][aria-label='" + name.split("\\.", -1)[1] + "']");
    }

    /** As in "OscB1.Out output". */
    Locator jack(String name) {
        return module(name.split("\\.", -1)[0]).locator("[data-jack][aria-label='" + name.split("\\.", -1)[1] + "']");
    }

    Locator button(String name) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    Locator field(String name) {
        return page.locator(":is(.dock, .tools, aside)")
                .getByLabel(name, new Locator.GetByLabelOptions().setExact(true));
    }

    void enter(String name, Object text) {
        field(name).fill(String.valueOf(text));
        field(name).blur();
    }

    void select(String name, String option) {
        field(name).selectOption(new com.microsoft.playwright.options.SelectOption().setLabel(option));
    }

    void pane(String name) {
        page.locator("footer nav button")
                .filter(new Locator.FilterOptions().setHasText(name))
                .click();
        expect(page.locator(".dock[aria-label='" + name + "']")).isFocused();
    }

    void press(String... keys) {
        for (String key : keys) {
            page.keyboard().press(key);
        }
    }

    /** Types into the dialog that is opening, and presses Enter. */
    void answer(String text) {
        Locator input = page.locator("dialog input[autofocus]");
        input.fill(text);
        input.press("Enter");
    }

    void agree(String words) {
        expect(page.locator("dialog .question")).containsText(words);
        page.locator("dialog .primary").click();
    }

    void menu(String... labels) {
        for (String label : labels) {
            page.locator(".menu button")
                    .filter(new Locator.FilterOptions().setHasText(Pattern.compile("^\\s*" + label)))
                    .first()
                    .click();
        }
    }

    void menu(Locator on, String... labels) {
        on.click(new Locator.ClickOptions().setButton(MouseButton.RIGHT));
        menu(labels);
    }

    void expectToast(String words) {
        expect(page.locator("#toasts")).containsText(words);
    }

    /** Fails if axe-core finds a violation in what the selector matches, in either theme. */
    void expectAccessible(String selector) {
        assertThat(Axe.violations(page, selector)).isEmpty();
    }

    /** Presses on something and moves the pointer, without letting go. */
    void pull(Locator from, double dx, double dy) {
        from.hover();
        BoundingBox box = from.boundingBox();
        page.mouse().down();
        page.mouse()
                .move(
                        box.x + box.width / 2 + dx,
                        box.y + box.height / 2 + dy,
                        new com.microsoft.playwright.Mouse.MoveOptions().setSteps(6));
    }

    void drag(Locator from, double dx, double dy) {
        pull(from, dx, dy);
        page.mouse().up();
    }

    void drag(Locator from, Locator to) {
        BoundingBox end = to.boundingBox();
        BoundingBox start = from.boundingBox();
        drag(
                from,
                end.x + end.width / 2 - start.x - start.width / 2,
                end.y + end.height / 2 - start.y - start.height / 2);
    }

    void holding(String key, Runnable action) {
        page.keyboard().down(key);
        action.run();
        page.keyboard().up(key);
    }

    /** Gives the slot's patch a file, and returns what that holds. */
    Patch saveAs(String name) throws IOException {
        press("Control+Shift+S");
        answer(dir.resolve(name).toString());
        expect(page.locator("#said")).containsText("Saved the ");
        return (Patch) G2Files.read(dir.resolve(name)).document();
    }

    void pickFolder(Path folder, String verb) {
        Locator input = page.locator("dialog [aria-label=Folder]");
        input.fill(folder.getParent().toString());
        input.press("Enter");
        page.locator("dialog .folder")
                .filter(new Locator.FilterOptions()
                        .setHasText(folder.getFileName().toString()))
                .click();
        expect(input).hasValue(folder.toString());
        button(verb).click();
    }
}
