package org.g2kit.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RenamerTest {
    @TempDir
    Path dir;

    private Path fresh;
    private Path file;
    private Duration waited = Duration.ZERO;
    private final List<Path> synced = new ArrayList<>();

    @BeforeEach
    void write() throws IOException {
        fresh = Files.writeString(dir.resolve("fresh"), "new");
        file = Files.writeString(dir.resolve("file"), "old");
    }

    /** A system on which a scanner holds the file for a while, and on which no folder can be synced. */
    private Renamer scannedFor(int millis, String system) {
        return new Renamer(system) {
            private int attempts;

            @Override
            void rename(Path from, Path to, boolean replace) throws IOException {
                if (waited.toMillis() < millis) {
                    throw attempts++ % 2 == 0
                            ? new AccessDeniedException(to.toString())
                            : new FileSystemException(to.toString(), null, "It is being used by another process");
                }
                super.rename(from, to, replace);
            }

            @Override
            void sync(Path folder) throws IOException {
                assertThat(fresh).doesNotExist();
                synced.add(folder);
                throw new IOException("Invalid argument");
            }

            @Override
            void pause(Duration time) {
                waited = waited.plus(time);
            }
        };
    }

    @Test
    void windowsWaitsForAScanner() throws IOException {
        scannedFor(900, "Windows 11").move(fresh, file, true);
        assertThat(file).hasContent("new");
        assertThat(synced).isEmpty();
    }

    @Test
    void afterASecondItGivesUpAndBothFilesStay() {
        assertThatThrownBy(() -> scannedFor(5000, "Windows 11").move(fresh, file, true))
                .isInstanceOf(AccessDeniedException.class);
        assertThat(waited).isEqualTo(Duration.ofSeconds(1));
        assertThat(file).hasContent("old");
        assertThat(fresh).hasContent("new");
    }

    @Test
    void whatWillNotPassIsNotWaitedFor() {
        assertThatThrownBy(() -> scannedFor(0, "Windows 11").move(fresh, file, false))
                .isInstanceOf(FileAlreadyExistsException.class);
        assertThatThrownBy(() -> scannedFor(100, "Linux").move(fresh, file, true))
                .isInstanceOf(AccessDeniedException.class);
        assertThat(waited).isZero();
    }

    @Test
    void unixSyncsBothFoldersAfterwardsAndSucceedsWhereItCannot() throws IOException {
        Path other = Files.createDirectory(dir.resolve("other"));
        scannedFor(0, "Mac OS X").move(fresh, other.resolve("moved"), false);
        assertThat(synced).containsExactly(other, dir);
        assertThat(other.resolve("moved")).hasContent("new");
    }

    @Test
    void aFolderMovesWithAllThatIsInIt() throws IOException {
        Path bank = Files.createDirectory(dir.resolve("bank"));
        WholeFile.move(fresh, bank.resolve("patch"), false);
        WholeFile.move(bank, dir.resolve("aside"), false);
        assertThat(dir.resolve("aside/patch")).hasContent("new");
    }
}
