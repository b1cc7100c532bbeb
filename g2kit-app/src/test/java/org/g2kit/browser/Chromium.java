package org.g2kit.browser;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.g2kit.cli.Launcher;

/** The system's Chromium, Chrome or Edge, started once for all tests. */
public final class Chromium {
    private static Browser browser;

    private Chromium() {}

    public static synchronized BrowserContext context(Browser.NewContextOptions options) {
        Optional<Path> program = Installed.browser(System.getenv(), Path.of("/Applications"));
        Launcher.need(program.isPresent(), "no Chromium, Chrome or Edge was found (CHROMIUM can name one)");
        if (browser == null) {
            // Its driver, and the browser with it, ends when this process does.
            browser = Playwright.create(
                            new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")))
                    .chromium()
                    .launch(new BrowserType.LaunchOptions().setExecutablePath(program.orElseThrow()));
            com.microsoft.playwright.assertions.PlaywrightAssertions.setDefaultAssertionTimeout(10_000);
        }
        BrowserContext context = browser.newContext(options);
        context.setDefaultTimeout(10_000);
        return context;
    }
}
