package org.g2kit.audio;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.g2kit.edit.Net;
import org.g2kit.model.Area;
import org.g2kit.model.Document;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Performance;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;

/** The likely reason why a render is silent. */
public final class Silence {
    private static final int VOLUME = 2;

    private final Document document;
    private final RenderOptions options;
    private final List<Patch> playing;

    Silence(Document document, RenderOptions options) {
        this.document = document;
        this.options = options;
        playing = Slot.ALL.subList(0, document.patches().size()).stream()
                .filter(slot -> !(document instanceof Performance all)
                        || all.settings().slot(slot).enabled())
                .map(slot -> document.patches().get(slot.ordinal()))
                .toList();
    }

    /** As in "no signal leads to an Out module", if the document is silent whatever is played. */
    public static Optional<String> lastingCause(Document document) {
        return new Silence(document, RenderOptions.plain()).lastingCause();
    }

    private Optional<String> lastingCause() {
        List<Patch> withOutputs = playing.stream()
                .filter(patch -> cabled(patch, "2-Out", "4-Out").findAny().isPresent())
                .toList();
        if (withOutputs.isEmpty()) {
            return Optional.of("no signal leads to an Out module");
        }
        return withOutputs.stream().allMatch(this::isTurnedDown)
                ? Optional.of("its volume is muted or at 0")
                : Optional.empty();
    }

    String explain() {
        Optional<String> cause = lastingCause();
        List<String> played = options.score().notes();
        List<String> watchedNotes = playing.stream()
                .flatMap(patch -> cabled(patch, "NoteDet").map(module -> module.valueText(0, variationOf(patch))))
                .filter(note -> !played.contains(note))
                .distinct()
                .toList();
        if (cause.isPresent()) {
            return "It is silent, because " + cause.get() + ".";
        } else if (options.input().isEmpty() && has("2-In", "4-In")) {
            return "It is silent. It has audio inputs, which --input feeds.";
        } else if (document instanceof Performance all && !all.settings().clockRunning() && has("ClkGen")) {
            return "It is silent. Its master clock is stopped; the tempo of a song in --play starts it.";
        } else if (played.isEmpty()) {
            return "It is silent, and the song has no notes.";
        } else if (!watchedNotes.isEmpty()) {
            return "It is silent. It listens for " + String.join(", ", watchedNotes) + ", which --note plays.";
        }
        return "It is silent. It may need other notes, other input channels, a controller or another variation; --probe shows where the signal ends.";
    }

    private Variation variationOf(Patch patch) {
        return options.variation().orElse(patch.description().variation());
    }

    /** The two params of the volume are its level and its switch. */
    private boolean isTurnedDown(Patch patch) {
        return patch.module(Area.SETTINGS, VOLUME)
                .filter(volume -> volume.value(0, variationOf(patch)) == 0 || volume.value(1, variationOf(patch)) == 0)
                .isPresent();
    }

    private boolean has(String... types) {
        return playing.stream().anyMatch(patch -> cabled(patch, types).findAny().isPresent());
    }

    /** The modules of these types that have a cable with a signal on it. */
    private static Stream<PatchModule> cabled(Patch patch, String... types) {
        return Area.PATCHABLE.stream()
                .map(patch::area)
                .flatMap(area -> Net.all(area).stream()
                        .filter(net -> net.source().isPresent())
                        .flatMap(net -> net.jacks().stream())
                        .flatMap(jack -> area.module(jack.module()).stream()))
                .filter(module -> List.of(types).contains(module.typeName()));
    }
}
