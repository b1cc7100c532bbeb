package org.g2kit.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.function.UnaryOperator;
import org.g2kit.model.FileStamp;
import org.g2kit.model.LastNotes;
import org.g2kit.model.Patch;
import org.g2kit.testing.Shared;
import org.junit.jupiter.api.Test;

class UpgradeConformanceTest {
    private static final List<List<Integer>> COLUMNS = List.of(
            List.of(12),
            List.of(13),
            List.of(14),
            List.of(15),
            List.of(16),
            List.of(17, 18, 19, 20),
            List.of(21),
            List.of(22));

    @Test
    void reproducesTheHashesOfClaviasConverter() throws Exception {
        int checked = 0;
        for (String line : Files.readAllLines(Shared.path("spec/old-versions.md"))) {
            String[] cells = line.split("\\|", -1);
            if (!line.matches("\\| `(Gleb2|test_\\w+)` \\|.*")) {
                continue;
            }
            Patch current = (Patch) Shared.corpus("pch2csd/" + cells[1].strip().replace("`", "") + ".pch2");
            for (int column = 0; column < COLUMNS.size(); column++) {
                for (int version : cells[column + 2].isBlank() ? List.<Integer>of() : COLUMNS.get(column)) {
                    byte[] relabelled = G2Files.toBytes(current.withStamp(
                            new FileStamp(version, version, current.stamp().info())));
                    assertThat(hash((Patch)
                                    Upgrade.of(G2Files.read(relabelled, "").document())
                                            .document()))
                            .as(cells[1] + version)
                            .startsWith(cells[column + 2].strip());
                    checked++;
                }
            }
        }
        assertThat(checked).isEqualTo(57);
    }

    private static String hash(Patch upgraded) throws Exception {
        UnaryOperator<LastNotes.Note> released = note -> new LastNotes.Note(note.note(), note.attack(), note.attack());
        LastNotes notes = upgraded.lastNotes();
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        digest.update((byte) 0);
        return HexFormat.of()
                .formatHex(digest.digest(G2Files.body(upgraded.withoutJunk()
                        .withLastNotes(new LastNotes(
                                released.apply(notes.mono()),
                                notes.voices().stream().map(released).toList())))));
    }
}
