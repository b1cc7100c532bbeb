package org.g2kit.virtual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.g2kit.device.BankEntry;
import org.g2kit.device.Stored;
import org.g2kit.format.FormatException;
import org.g2kit.format.G2Files;
import org.g2kit.format.WholeFile;
import org.g2kit.model.BankLocation;
import org.g2kit.model.Category;
import org.g2kit.model.Document;
import org.g2kit.model.Kind;
import org.g2kit.model.Patch;
import org.g2kit.model.Text;
import org.jspecify.annotations.Nullable;

/** The virtual G2's memory, in a folder of ordinary files such as {@code patches/8/001 Warm pad.pch2}, or nowhere. */
final class Banks {
    private static final Pattern FILE_NAME = Pattern.compile("(\\d{3}) (.*)\\.(?i:pch2|prf2)");
    private static final Pattern ESCAPE = Pattern.compile("%(\\p{XDigit}{2})");

    private final @Nullable Path folder;
    private final NavigableMap<BankLocation, Place> places = new TreeMap<>();
    private boolean scanned;

    /** A place has a file or, without a folder, its content. */
    private record Place(
            BankEntry entry, @Nullable Path file, @Nullable Stored content) {}

    Banks(@Nullable Path folder) {
        this.folder = folder;
    }

    /** Most commands never touch the banks, so their files are read only when one does. */
    private NavigableMap<BankLocation, Place> places() throws IOException {
        if (!scanned && folder != null) {
            for (Kind kind : Kind.values()) {
                for (int bank = 1; bank <= kind.banks(); bank++) {
                    scan(new BankLocation(kind, bank, 1), folder);
                }
            }
        }
        scanned = true;
        return places;
    }

    private static Path folderOf(BankLocation location, Path root) {
        return root.resolve(location.kind() == Kind.PATCH ? "patches" : "performances")
                .resolve(Integer.toString(location.bank()));
    }

    private void scan(BankLocation bank, Path root) throws IOException {
        if (!Files.isDirectory(folderOf(bank, root))) {
            return;
        }
        try (Stream<Path> files = Files.list(folderOf(bank, root))) {
            for (Path file : files.sorted().toList()) {
                Matcher name = FILE_NAME.matcher(String.valueOf(file.getFileName()));
                int number = name.matches() ? Integer.parseInt(name.group(1)) : 0;
                if (number >= 1 && number <= BankLocation.PER_BANK) {
                    BankLocation location = new BankLocation(bank.kind(), bank.bank(), number);
                    places.put(
                            location,
                            new Place(new BankEntry(location, unescape(name.group(2)), categoryIn(file)), file, null));
                }
            }
        }
    }

    private static Category categoryIn(Path file) throws IOException {
        try {
            return category(G2Files.read(file).document());
        } catch (FormatException damaged) {
            return Category.NONE;
        }
    }

    private static Category category(Document document) {
        return document instanceof Patch patch ? patch.description().category() : Category.NONE;
    }

    /** The entries of a kind from a place on. */
    List<BankEntry> entries(BankLocation from, int limit) throws IOException {
        return places().tailMap(from).values().stream()
                .map(Place::entry)
                .takeWhile(entry -> entry.location().kind() == from.kind())
                .limit(limit)
                .toList();
    }

    /** The share of the places that are occupied; nobody has published the size of a real G2's memory. */
    int thousandthsUsed() throws IOException {
        return places().size() * 1000 / ((Kind.PATCH.banks() + Kind.PERFORMANCE.banks()) * BankLocation.PER_BANK);
    }

    /** Throws {@link FormatException} if the place's file is damaged. */
    Optional<Stored> read(BankLocation location) throws IOException {
        Place place = places().get(location);
        if (place == null || place.file() == null) {
            return Optional.ofNullable(place).map(Place::content);
        }
        // A G2 hands an old file back as it is.
        Document document = G2Files.read(place.file()).document();
        if (document.kind() != location.kind()) {
            throw new FormatException("It is a " + document.kind().word() + ".");
        }
        return Optional.of(Stored.of(location, document.withName(place.entry().name())));
    }

    BankEntry write(Stored content) throws IOException {
        BankLocation location = content.location();
        Document document = content.document();
        BankEntry entry = new BankEntry(location, content.name(), category(document));
        Place old = places().get(location);
        if (folder == null) {
            places.put(location, new Place(entry, null, content));
            return entry;
        }
        Path file = Files.createDirectories(folderOf(location, folder))
                .resolve(String.format(
                        Locale.ROOT,
                        "%03d %s%s",
                        location.location(),
                        escape(content.name()),
                        location.kind().extension()));
        // Over the old file and then renamed, so that a crash cannot leave two files for one place, or none.
        Path first = old != null && old.file() != null ? old.file() : file;
        G2Files.write(document, first, true);
        if (!first.toString().equals(file.toString())) {
            WholeFile.move(first, file, true);
        }
        places.put(location, new Place(entry, file, null));
        return entry;
    }

    void clear(BankLocation location) throws IOException {
        Place place = places().get(location);
        if (place != null && place.file() != null) {
            Files.deleteIfExists(place.file());
        }
        places.remove(location);
    }

    private static String escape(String name) {
        StringBuilder escaped = new StringBuilder();
        name.chars()
                .forEach(c -> escaped.append(
                        c < ' ' || c > '~' || "%/\\:*?\"<>|".indexOf(c) >= 0
                                ? "%" + HexFormat.of().toHexDigits((byte) c)
                                : Character.toString(c)));
        return escaped.toString();
    }

    private static String unescape(String text) {
        String name = ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
        return Text.isStorable(name, Text.MAX_NAME) ? name : Text.fit(name, Text.MAX_NAME);
    }
}
