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
import org.g2kit.device.Stored;
import org.g2kit.format.BankList;
import org.g2kit.format.FileNames;
import org.g2kit.format.FormatException;
import org.g2kit.format.Formats;
import org.g2kit.format.G2Files;
import org.g2kit.format.Upgrade;
import org.g2kit.format.WholeFile;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Document;
import org.g2kit.model.Text;

/** One bank as Clavia's editor saves it: a file for each place, and a list. */
public final class BankFolder {
    /** Holds the names that could not be file names. Other programs do without it. */
    private static final String NAMES = "g2kit-names.properties";

    private BankFolder() {}

    /**
     * Writes the list last, so that one never names a file that is not whole.
     *
     * @param extensions whether the list gives them, as Clavia's editor does and g2-cli does not
     */
    public static void write(List<Stored> bank, Path list, boolean extensions, boolean replace) throws IOException {
        FileNames fileNames = new FileNames();
        Map<String, String> trueNames = new HashMap<>();
        Sidecar.read(list.resolveSibling(NAMES))
                .forEach((file, name) -> trueNames.put(file.toString(), name.toString()));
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
                    extensions ? stem + place.kind().extension() : stem));
        }
        if (hadNames || !trueNames.isEmpty()) {
            Sidecar.write(list.resolveSibling(NAMES), "The names that these files have on the G2", trueNames, true);
        }
        WholeFile.write(list, new BankList(lines).toBytes(), replace);
    }

    private static String key(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }

    /** A file as the synth will hold it: of version 23, and under its true name. */
    public static Document readFile(Path file) throws IOException {
        Document document = Upgrade.of(Formats.read(file).document()).document();
        return document.withName(Sidecar.read(file.resolveSibling(NAMES))
                .getProperty(key(file), Text.fit(document.name(), Text.MAX_NAME)));
    }

    /** Reads a list and all its files, and names every one that is missing or damaged. */
    public static Snapshot read(Path list) throws IOException {
        List<BankList.Line> lines;
        try {
            lines = BankList.read(list).lines();
        } catch (FormatException e) {
            throw new FormatException(list + ": " + e.getMessage());
        }
        List<Stored> content = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        for (BankList.Line line : lines) {
            Path at = list;
            try {
                at = BankList.find(Objects.requireNonNull(list.toAbsolutePath().getParent()), line);
                Document document = readFile(at);
                if (G2Files.kindOf(at).orElse(document.kind()) != document.kind()) {
                    throw new FormatException(
                            "It holds a " + document.kind().word() + ", which its name does not say.");
                }
                content.add(Stored.of(new BankLocation(document.kind(), line.bank(), line.location()), document));
            } catch (FormatException | IllegalArgumentException e) {
                problems.add(at + ": " + e.getMessage());
            }
        }
        List<Bank> banks = content.stream()
                .map(stored -> Bank.of(stored.location()))
                .distinct()
                .toList();
        if (banks.size() > 1) {
            problems.add(list + ": It mixes " + banks.get(0) + " and " + banks.get(1) + ". A list is for one bank.");
        }
        if (!problems.isEmpty()) {
            throw new FormatException(String.join("\n", problems));
        }
        return Snapshot.of(
                lines.isEmpty()
                        ? Bank.all().stream()
                                .filter(bank -> bank.listName()
                                        .equalsIgnoreCase(String.valueOf(list.getFileName())
                                                .replaceFirst("\\.[^.]*$", "")))
                                .toList()
                        : banks,
                content);
    }
}
