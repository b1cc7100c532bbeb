package org.g2kit.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A short run of what {@code tools/bench soak-editor soak-daemon} does at length. */
class SoakTest {
    @TempDir
    Path dir;

    private final Soak soak = new Soak(2000);

    @Test
    void theEditorLosesNoEdit() throws IOException {
        soak.editor(dir);
        assertThat(soak.faults()).isGreaterThan(5);
    }

    @Test
    void theDaemonLosesNoEdit() throws IOException {
        soak.daemon(dir);
        assertThat(soak.faults()).isGreaterThan(5);
    }
}
