package org.g2kit.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SkippedTest {
    private static final Instant START = Instant.parse("2020-01-01T00:00:00Z");
    private static final String NO_BROWSER = """
            <skipped type="org.opentest4j.TestAbortedException"><![CDATA[org.opentest4j.TestAbortedException: \
            Assumption failed: there is no browser
                at somewhere]]></skipped>""";

    @TempDir
    Path root;

    private Path report(String module, String... outcomes) throws IOException {
        StringBuilder xml = new StringBuilder("<testsuite>");
        for (String outcome : outcomes) {
            xml.append("<testcase classname='org.g2kit.SomeTest'>" + outcome + "</testcase>");
        }
        Path folder = Files.createDirectories(root.resolve(module + "/target/surefire-reports"));
        return Files.writeString(folder.resolve("TEST-SomeTest.xml"), xml + "</testsuite>");
    }

    @Test
    void reasonsAreCountedOverAllModules() throws IOException {
        report("one", "", NO_BROWSER, "<skipped message='it needs a shell'/>");
        report("two", NO_BROWSER, "<skipped/>");
        assertThat(Skipped.line(root, START))
                .isEqualTo("Skipped 4 of 5 tests: 1 because it needs a shell; 1 because of a condition in SomeTest;"
                        + " 2 because there is no browser.");
    }

    @Test
    void anEarlierBuildDoesNotCount() throws IOException {
        Files.setLastModifiedTime(report("one", NO_BROWSER), FileTime.from(START.minusSeconds(5)));
        assertThat(Skipped.line(root, START)).isEqualTo("No test was run.");
        report("two", "", "");
        assertThat(Skipped.line(root, START)).isEqualTo("Skipped none of 2 tests.");
    }
}
