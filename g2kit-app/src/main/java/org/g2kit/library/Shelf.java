package org.g2kit.library;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.g2kit.collection.Spelling;
import org.g2kit.model.Kind;
import org.g2kit.model.Text;

/**
 * One level of the library, as it is browsed.
 *
 * @param groups the folders or categories on this level
 * @param found the patches and performances on it, by name
 */
public record Shelf(List<Group> groups, List<Found> found) {
    private static final Pattern SEPARATOR = Pattern.compile("!?/|" + Pattern.quote(File.separator));
    private static final Pattern DUMP = Pattern.compile("#\\d+$");

    /**
     * A folder, an archive, a file with several dumps, or a category.
     *
     * @param key what leads into it, as the next step of a path
     * @param count all that lies in it or below it
     */
    public record Group(String key, String name, int count) {}

    /** All on one level. */
    public static Shelf flat(List<Found> all) {
        return of(all, List.of(), true, found -> List.of(), key -> key);
    }

    /**
     * The first step of a path is one of the library's own folders.
     *
     * @param deep whether all that lies below is listed in place of the groups
     */
    public static Shelf byFolder(List<Found> all, List<Path> folders, List<String> path, boolean deep) {
        Map<String, String> tops = new TreeMap<>();
        for (Path folder : folders) {
            String name = Objects.toString(folder.getFileName(), folder.toString());
            boolean hasTwin = folders.stream()
                    .anyMatch(other ->
                            !other.equals(folder) && Objects.equals(other.getFileName(), folder.getFileName()));
            tops.put(Spelling.of(folder), hasTwin ? folder.toString() : name);
        }
        return of(all, path, deep, found -> folderOf(found, tops.keySet()), key -> tops.getOrDefault(key, key));
    }

    /** Performances are a group of their own, since their four patches may each have another category. */
    public static Shelf byCategory(List<Found> all, List<String> path, boolean deep) {
        return of(all, path, deep, found -> List.of(categoryOf(found)), key -> key);
    }

    private static String categoryOf(Found found) {
        if (found.kind().equals(Kind.PERFORMANCE.word())) {
            return "Performances";
        } else if (found.isDx7()) {
            return "DX7 voices";
        }
        return found.category().isEmpty() ? "No category" : found.category();
    }

    private static List<String> folderOf(Found found, Set<String> tops) {
        for (String top : tops) {
            if (found.place().startsWith(top)) {
                String below = found.place().substring(top.length());
                if (top.endsWith(File.separator) || SEPARATOR.matcher(below).lookingAt()) {
                    List<String> names = new ArrayList<>(List.of(top));
                    SEPARATOR
                            .splitAsStream(below)
                            .filter(name -> !name.isEmpty())
                            .forEach(names::add);
                    Matcher dump = DUMP.matcher(names.remove(names.size() - 1));
                    if (dump.find()) {
                        names.add(dump.replaceFirst(""));
                    }
                    return names;
                }
            }
        }
        return List.of();
    }

    private static Shelf of(
            List<Found> all,
            List<String> path,
            boolean deep,
            Function<Found, List<String>> pathOf,
            UnaryOperator<String> nameOf) {
        Map<String, Integer> counts = new HashMap<>();
        List<Found> here = new ArrayList<>();
        for (Found found : all) {
            List<String> own = pathOf.apply(found);
            if (own.size() < path.size() || !own.subList(0, path.size()).equals(path)) {
                continue;
            }
            if (deep || own.size() == path.size()) {
                here.add(found);
            } else {
                counts.merge(own.get(path.size()), 1, Integer::sum);
            }
        }
        here.sort(Comparator.comparing(Found::name, Text::compareNaturally));
        return new Shelf(
                counts.entrySet().stream()
                        .map(group -> new Group(group.getKey(), nameOf.apply(group.getKey()), group.getValue()))
                        .sorted(Comparator.comparing(Group::name, Text::compareNaturally))
                        .toList(),
                here);
    }
}
