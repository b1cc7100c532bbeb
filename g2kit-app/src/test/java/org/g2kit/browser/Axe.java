package org.g2kit.browser;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;

/** Runs axe-core in a page, with all the rules that it runs by default. */
final class Axe {
    /** A theme changes only colours, so the second needs only the rules on colour. */
    private static final String RUN = """
            async selector => {
              const root = document.documentElement;
              const first = root.dataset.theme;
              const context = selector === 'html' ? document : selector;
              const found = [];
              for (const theme of [first, first === 'dark' ? 'light' : 'dark']) {
                root.dataset.theme = theme;
                const only = theme === first ? {} : { runOnly: ['color-contrast', 'link-in-text-block'] };
                const { violations } = await axe.run(context, { resultTypes: ['violations'], ...only });
                for (const { id, nodes } of violations) {
                  const why = nodes[0].failureSummary.replace(/\\s+/g, ' ');
                  found.push(`${id} (${theme}) at ${nodes.slice(0, 4).map((node) => node.target).join('; ')}: ${why}`);
                }
              }
              root.dataset.theme = first;
              return found;
            }""";

    private Axe() {}

    /** A line for each rule that is broken in what the selector matches. {@code html} adds the rules on whole pages. */
    static List<String> violations(Page page, String selector) {
        if (!(Boolean) page.evaluate("'axe' in window")) {
            page.evaluate(script());
        }
        return ((List<?>) page.evaluate(RUN, selector))
                .stream().map(String::valueOf).toList();
    }

    private static String script() {
        try (InputStream in = Objects.requireNonNull(Axe.class.getResourceAsStream("/axe.min.js"))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
