package org.g2kit.backup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.g2kit.device.Stored;
import org.g2kit.format.BankList;
import org.g2kit.format.FileNames;
import org.g2kit.format.Formats;
import org.g2kit.format.G2Files;
import org.g2kit.format.Upgrade;
import org.g2kit.format.WholeFile;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Document;
import org.g2kit.model.Kind;
import org.g2kit.model.Text;

/** One bank as Clavia's editor saves it: a file for each place, and a list. */
public final class BankFolder {
    /** Holds the names that could not be file names. Other programs do without it. */
    private static final String NAMES = "g2kit-names.properties";

    private BankFolder() {}

    /**
     * Writes the list last, so that one never names a file that is not whole.
     *
     * @param extensions whether the list gives them, as Clavia's editor does and g2-cli does not; a name that both a patch and a performance in the folder have always gets one
     */
    public static void write(List<Stored> bank, Path list, boolean extensions, boolean replace) throws IOException {
        FileNames fileNames = new FileNames();
        Map<String, String> trueNames = trueNames(folderOf(list));
        boolean hadNames = !trueNames.isEmpty();
        List<BankList.Line> lines = new ArrayList<>();
        for (Stored stored : bank) {
            BankLocation place = stored.location();
            byte[] content = G2Files.withHeader(place.kind(), stored.body().toArray());
            String stem;
            Path file;
            // Another bank's files may be in the same folder.
            do {
                stem = fileNames.unique(stored.name());
                file = list.resolveSibling(stem + place.kind().extension());
            } while (Files.exists(file)
                    && !(Arrays.equals(Files.readAllBytes(file), content)
                            && trueNames.getOrDefault(key(file), stem).equals(stored.name())));
            WholeFile.write(file, content, true);
            trueNames.remove(key(file));
            if (!stem.equals(stored.name())) {
                trueNames.put(key(file), stored.name());
            }
            lines.add(new BankList.Line(
                    place.bank(),
                    place.location(),
                    extensions || isAmbiguous(list, stem) ? stem + place.kind().extension() : stem));
        }
        if (hadNames || !trueNames.isEmpty()) {
            Sidecar.write(list.resolveSibling(NAMES), "The names that these files have on the G2", trueNames, true);
        }
        WholeFile.write(list, new BankList(lines).toBytes(), replace);
    }

    static String key(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }

    private static boolean isAmbiguous(Path list, String stem) {
        return Arrays.stream(Kind.values())
                .allMatch(kind -> Files.exists(list.resolveSibling(stem + kind.extension())));
    }

    /** The names on the G2 of those files in a folder that are called otherwise, by file name in lower case. */
    public static Map<String, String> trueNames(Path folder) throws IOException {
        Map<String, String> names = new HashMap<>();
        Sidecar.read(folder.resolve(NAMES)).forEach((file, name) -> names.put(file.toString(), name.toString()));
        return names;
    }

    /** A file as the synth will hold it: of version 23, and under its true name. */
    public static Document readFile(Path file) throws IOException {
        Document document = Upgrade.of(Formats.read(file).document()).document();
        return document.withName(
                trueNames(folderOf(file)).getOrDefault(key(file), Text.fit(document.name(), Text.MAX_NAME)));
    }

    static Path folderOf(Path file) {
        return Objects.requireNonNullElse(file.getParent(), Path.of("."));
    }

    /** Reads a list and all its files, and throws with every one that is missing or damaged. */
    public static Snapshot read(Path list) throws IOException {
        return new ListReader(list, false).read(Set.of()).whole();
    }
}
