package org.g2kit.browser;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** The system's Chromium, started once for all tests. */
public final class Chromium {
    private static Browser browser;

    private Chromium() {}

    public static synchronized BrowserContext context(Browser.NewContextOptions options) {
        String program = System.getenv().getOrDefault("CHROMIUM", "/usr/bin/chromium");
        if (!"true".equals(System.getenv("CI"))) {
            org.junit.jupiter.api.Assumptions.assumeTrue(
                    Files.isExecutable(Path.of(program)), "Set CHROMIUM to the path of Chromium or Chrome");
        }
        if (browser == null) {
            // Its driver, and the browser with it, ends when this process does.
            browser = Playwright.create(
                            new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")))
                    .chromium()
                    .launch(new BrowserType.LaunchOptions().setExecutablePath(Path.of(program)));
            com.microsoft.playwright.assertions.PlaywrightAssertions.setDefaultAssertionTimeout(10_000);
        }
        BrowserContext context = browser.newContext(options);
        context.setDefaultTimeout(10_000);
        return context;
    }
}
