package org.g2kit.library;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.g2kit.collection.Item;
import org.g2kit.collection.PatchPath;
import org.g2kit.edit.CanonicalForm;
import org.g2kit.format.G2Files;
import org.g2kit.format.Upgrade;
import org.g2kit.model.Category;
import org.g2kit.model.Document;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Performance;
import org.g2kit.support.Digest;

/**
 * What the index keeps of one item.
 *
 * @param words in the order of the columns of the full-text index
 * @param mayPass whether the error lay with the disk rather than with the file
 */
record Row(
        String member,
        int dump,
        String name,
        String kind,
        String category,
        String meaning,
        String error,
        boolean mayPass,
        List<String> words) {
    private static final Pattern EXTENSION = Pattern.compile("(?i)\\.(zip|pch2|prf2|syx|json|midi?)$");

    /** The names of folders are searched from {@code top} down, its own included. */
    static Row of(Item item, Path top) {
        PatchPath path = item.path();
        if (item instanceof Item.Unused unused) {
            return new Row(
                    path.member(),
                    path.dump(),
                    path.fileName(),
                    "",
                    "",
                    "",
                    unused.reason(),
                    unused.mayPass(),
                    List.of());
        }
        Document document = Upgrade.of(((Item.Sound) item).document()).document();
        List<Patch> patches = document.patches();
        String modules = patches.stream()
                .flatMap(patch -> Stream.of(patch.voice(), patch.fx()))
                .flatMap(area -> area.modules().stream())
                .map(PatchModule::typeName)
                .distinct()
                .map(SearchText::of)
                .collect(Collectors.joining("|", "|", "|"));
        String notes = patches.stream()
                .map(patch -> (document instanceof Performance ? patch.name() + "\n" : "") + patch.notes())
                .collect(Collectors.joining("\n"));
        String category = patches.stream()
                .map(patch -> patch.description().category())
                .filter(each -> !each.equals(Category.NONE))
                .distinct()
                .map(Category::toString)
                .collect(Collectors.joining(", "));
        List<String> folders = path.namesBelow(Objects.requireNonNullElse(top.getParent(), top));

        return new Row(
                path.member(),
                path.dump(),
                document.name(),
                document.kind().word(),
                category,
                Digest.of(G2Files.body(CanonicalForm.of(document))),
                "",
                false,
                words(document.name(), notes, category, modules, folders));
    }

    static List<String> words(String name, String notes, String category, String modules, List<String> path) {
        return List.of(
                SearchText.of(name),
                SearchText.of(notes),
                SearchText.of(category),
                modules,
                // An extension is found only as a word of its own, or every search for "ch" would find all.
                path.stream()
                        .map(part -> SearchText.of(EXTENSION.matcher(part).replaceFirst("")))
                        .collect(Collectors.joining("|")),
                SearchText.joined(name),
                SearchText.joinedInProse(notes),
                path.stream().map(SearchText::joined).collect(Collectors.joining()));
    }

    /** Where words of one or two letters are looked for: the name, a bar, the category and the path. */
    static String brief(List<String> words) {
        return words.isEmpty() ? "" : words.get(0) + "|" + words.get(2) + "|" + words.get(4);
    }
}
