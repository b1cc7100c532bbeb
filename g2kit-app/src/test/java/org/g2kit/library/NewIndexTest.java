package org.g2kit.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NewIndexTest {
    /** The editor starts both at once. Only a few rounds in a hundred meet at the moment that matters. */
    @Test
    void aScanAndASearchMayBothBeTheFirstToOpenIt(@TempDir Path dir) throws Exception {
        for (int round = 0; round < 200; round++) {
            try (Library library = new Library(dir.resolve("home" + round))) {
                FutureTask<Library.Scanned> scan = new FutureTask<>(() -> library.rescan((done, total, what) -> {}));
                new Thread(scan).start();
                assertThat(library.search("", 10)).isEmpty();
                assertThat(scan.get().read()).isZero();
            }
        }
    }
}
