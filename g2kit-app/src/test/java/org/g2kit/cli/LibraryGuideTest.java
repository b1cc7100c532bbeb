package org.g2kit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryGuideTest {
    @TempDir
    Path dir;

    @Test
    void eachExamplePrintsWhatTheGuideSays() throws Exception {
        String guide = Files.readString(Launcher.ROOT.resolve("docs/library.md"));
        List<java.util.regex.MatchResult> examples = Pattern.compile(
                        "(?s)```java\n(.*?)```\\s+It prints:\\s+```text\n(.*?)```")
                .matcher(guide)
                .results()
                .toList();
        assertThat(examples).isNotEmpty().hasSize(guide.split("```java", -1).length - 1);
        for (java.util.regex.MatchResult example : examples) {
            Path source = Files.writeString(dir.resolve("Example.java"), example.group(1));
            Shell.Result result = Launcher.run(
                    dir,
                    Path.of(System.getProperty("java.home"), "bin", "java"),
                    "-cp",
                    System.getProperty("java.class.path"),
                    source);
            assertThat(result.out()).as(result.err()).isEqualToNormalizingNewlines(example.group(2));
        }
    }
}
