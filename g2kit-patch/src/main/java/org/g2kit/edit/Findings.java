package org.g2kit.edit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.g2kit.model.Area;
import org.g2kit.model.Patch;

/** Collects what is found in one patch, and can put the findings that differ only in their subject into one sentence. */
final class Findings {
    private static final int MOST_NAMED = 8;

    private record Item(Finding finding, String subject, String predicate) {}

    private final Patch patch;
    private final Set<Item> items = new LinkedHashSet<>();

    Findings(Patch patch) {
        this.patch = patch;
    }

    void add(boolean error, String sentence) {
        add(new Finding(error, Area.SETTINGS, 0, sentence));
    }

    void add(Finding finding) {
        add(finding, "", finding.text());
    }

    /** With the subject and the predicate that stand for it among others of its kind. */
    void add(Finding finding, String subject, String predicate) {
        items.add(new Item(finding, subject, predicate));
    }

    void onModule(boolean error, Area area, int module, String rest) {
        String subject = Words.module(patch.area(area), module);
        String predicate = "in the " + area.title() + " " + rest;
        add(new Finding(error, area, module, subject + " " + predicate), subject, predicate);
    }

    /** A warning about something such as "knob A1:1". */
    void on(String subject, String predicate) {
        on(subject, predicate, predicate);
    }

    /** The same, with a predicate in general words for when there are several. */
    void on(String subject, String predicate, String inGeneral) {
        String text = Character.toUpperCase(subject.charAt(0)) + subject.substring(1) + " " + predicate;
        add(new Finding(false, Area.SETTINGS, 0, text), subject, inGeneral);
    }

    List<Finding> each() {
        return items.stream().map(Item::finding).toList();
    }

    List<Finding> merged() {
        return items.stream()
                .collect(Collectors.groupingBy(Item::predicate, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(Findings::merge)
                .toList();
    }

    private static Finding merge(List<Item> alike) {
        Finding first = alike.get(0).finding();
        List<String> all = alike.stream().map(Item::subject).distinct().toList();
        if (alike.size() == 1) {
            return first;
        }
        List<String> subjects = new ArrayList<>(all.subList(0, Math.min(all.size(), MOST_NAMED)));
        if (all.size() > MOST_NAMED) {
            subjects.add(all.size() - MOST_NAMED + " more");
        }
        return new Finding(
                first.error(),
                first.area(),
                first.module(),
                "Each of " + Words.list(subjects) + " " + alike.get(0).predicate());
    }
}
