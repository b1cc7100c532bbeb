package org.g2kit.edit;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.g2kit.model.Area;
import org.g2kit.model.Internal;
import org.g2kit.model.Jack;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchArea;

/**
 * Giving an input that has a source another one. The cable that fed it goes, and what is chained to it stays with it.
 *
 * @param inputs those that get the new source: first the one that was aimed at, then those beyond it
 */
@Internal
public record SourceSwap(List<Jack> inputs, Jack oldSource, Jack newSource, List<Edit> edits) {
    public SourceSwap {
        inputs = List.copyOf(inputs);
        edits = List.copyOf(edits);
    }

    /** Present if a new cable would join two sources. Between two inputs, the one where it ends gives up its own. */
    public static Optional<SourceSwap> ofCable(Patch patch, Area area, Jack from, Jack to) {
        Jack input = to.isOutput() ? from : to;
        Jack other = to.isOutput() ? to : from;
        return of(new Draft(patch), area, List.of(other), input);
    }

    /** Present if the plugs of a jack would bring a source to an input that has one. */
    public static Optional<SourceSwap> ofPlugs(Patch patch, Area area, Jack from, Jack to) {
        Draft draft = new Draft(patch);
        return of(draft, area, Cables.unplugAll(draft, area, from), to);
    }

    private static Optional<SourceSwap> of(Draft draft, Area area, List<Jack> ends, Jack input) {
        PatchArea content = draft.patch().area(area);
        Net old = Net.at(content, input);
        Optional<Jack> source =
                sourceOf(content, ends).filter(jack -> !old.jacks().contains(jack));
        if (input.isOutput() || source.isEmpty() || old.source().isEmpty()) {
            return Optional.empty();
        }
        draft.unplug(area, old.feeding(input).orElseThrow());
        List<Jack> inputs = Net.at(draft.patch().area(area), input).jacks();
        Cables.plugAll(draft, area, ends, input);
        return Optional.of(new SourceSwap(inputs, old.source().get(), source.get(), draft.withSignals(area)));
    }

    /** The jacks at which {@link #ofCable} is present for a cable from this one. */
    public static List<Jack> cableTargets(PatchArea area, Jack from) {
        Optional<Jack> source = Net.at(area, from).source();
        Stream<Jack> outputs = from.isOutput() || source.isEmpty()
                ? Stream.of()
                : Cables.jacks(area).stream().filter(jack -> jack.isOutput() && !jack.equals(source.get()));
        return Stream.concat(fedByOthers(area, source), outputs).toList();
    }

    /** The jacks at which {@link #ofPlugs} is present for the plugs of this one. */
    public static List<Jack> plugTargets(PatchArea area, Jack from) {
        PatchArea without = Cables.without(area, from);
        return fedByOthers(without, sourceOf(without, Cables.neighbours(area, from)))
                .toList();
    }

    private static Optional<Jack> sourceOf(PatchArea area, List<Jack> ends) {
        return ends.stream().flatMap(end -> Net.at(area, end).source().stream()).findFirst();
    }

    private static Stream<Jack> fedByOthers(PatchArea area, Optional<Jack> source) {
        return source.stream()
                .flatMap(own -> Net.all(area).stream()
                        .filter(net -> net.source().isPresent() && !net.jacks().contains(own)))
                .flatMap(net -> net.jacks().stream())
                .filter(jack -> !jack.isOutput() && area.jackType(jack).isPresent());
    }
}
