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
import org.g2kit.format.Dx7Voice;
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
    static List<Row> of(Item item, Path top) {
        PatchPath path = item.path();
        if (item instanceof Item.Unused unused) {
            return unused.cause() == Item.Cause.BANK_LIST
                    ? List.of()
                    : List.of(new Row(
                            path.member(),
                            path.dump(),
                            path.fileName(),
                            "",
                            "",
                            "",
                            unused.reason(),
                            unused.mayPass(),
                            List.of()));
        }
        PathWords folders = PathWords.of(path.namesBelow(Objects.requireNonNullElse(top.getParent(), top)));
        return item instanceof Item.Dx7 file
                ? file.voices().stream()
                        .map(voice -> of(voice, file.pathOf(voice), folders))
                        .toList()
                : List.of(of((Item.Sound) item, folders));
    }

    /** It has no category, but is searched as if that were DX7. */
    private static Row of(Dx7Voice voice, PatchPath path, PathWords folders) {
        return new Row(
                path.member(),
                path.dump(),
                voice.title(),
                Found.DX7_VOICE,
                "",
                Digest.of(voice.values()),
                "",
                false,
                words(voice.title(), "", "DX7", "", folders));
    }

    private static Row of(Item.Sound item, PathWords folders) {
        PatchPath path = item.path();
        Document document = Upgrade.of(item.document()).document();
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

    /** The words of a path, which all the voices of a file share. */
    record PathWords(String plain, String joined) {
        static PathWords of(List<String> path) {
            return new PathWords(
                    // An extension is found only as a word of its own, or every search for "ch" would find all.
                    path.stream()
                            .map(part -> SearchText.of(EXTENSION.matcher(part).replaceFirst("")))
                            .collect(Collectors.joining("|")),
                    path.stream().map(SearchText::joined).collect(Collectors.joining()));
        }
    }

    static List<String> words(String name, String notes, String category, String modules, PathWords path) {
        return List.of(
                SearchText.of(name),
                SearchText.of(notes),
                SearchText.of(category),
                modules,
                path.plain(),
                SearchText.joined(name),
                SearchText.joinedInProse(notes),
                path.joined());
    }

    /** Where words of one or two letters are looked for: the name, a bar, the category and the path. */
    static String brief(List<String> words) {
        return words.isEmpty() ? "" : words.get(0) + "|" + words.get(2) + "|" + words.get(4);
    }
}
