package org.g2kit.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.g2kit.catalog.Catalog;
import org.g2kit.catalog.ModuleType;
import org.g2kit.edit.Signals;
import org.g2kit.model.Area;
import org.g2kit.model.Cable;
import org.g2kit.model.CableColor;
import org.g2kit.model.Controller;
import org.g2kit.model.Jack;
import org.g2kit.model.Morph;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.PatchArea;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Variation;
import org.g2kit.model.VoiceMode;

/** Builds patches by names, without the editor's rules, so that they can be as wrong as real files are. */
final class Rack {
    private Patch patch = Patch.empty("Test");
    private Area area = Area.VOICE;

    /** What follows goes into the FX area. */
    Rack fx() {
        area = Area.FX;
        return this;
    }

    /** Takes a name, a type, and values as in "Time=20 Range=1". */
    Rack add(String name, String type, String values) {
        ModuleType found = Catalog.moduleType(type).orElseThrow();
        patch = patch.withModule(
                area, PatchModule.of(found, patch.area(area).modules().size() + 1, name, 0, 0));
        for (String value : values.isEmpty() ? new String[0] : values.split(" ", -1)) {
            set(name + "." + value.split("=", -1)[0], Integer.parseInt(value.split("=", -1)[1]));
        }
        return this;
    }

    Rack add(String name, String type) {
        return add(name, type, "");
    }

    /** A param, a mode or a patch setting, in every variation. */
    Rack set(String name, int value) {
        PatchModule module = module(name);
        ModuleType type = module.type().orElseThrow();
        if (type.modes().stream().anyMatch(mode -> mode.name().equals(member(name)))) {
            patch = patch.withModule(areaOf(name), module.withMode(type.mode(member(name)), value));
            return this;
        }
        return set(name, Variation.EVERY, value);
    }

    Rack set(String name, Variation variation, int value) {
        patch = patch.withModule(
                areaOf(name), module(name).withValue(param(name).param(), variation, value));
        return this;
    }

    Rack cable(String from, String to) {
        Jack output = Jack.output(
                module(from).index(), module(from).type().orElseThrow().output(member(from)));
        Jack input =
                Jack.input(module(to).index(), module(to).type().orElseThrow().input(member(to)));
        PatchArea old = patch.area(area);
        List<Cable> cables = new ArrayList<>(old.cables());
        cables.add(new Cable(output, input, CableColor.RED));
        patch = patch.withArea(area, old.withCables(cables));
        return this;
    }

    Rack voices(int count, VoiceMode mode) {
        patch = patch.withDescription(patch.description().withVoices(count, mode));
        return this;
    }

    /** The group counts from 0. */
    Rack morph(String name, int group, int range) {
        patch = patch.withMorphs(patch.morphs()
                .map((variation, old) -> Stream.concat(old.stream(), Stream.of(new Morph(param(name), group, range)))
                        .toList()));
        return this;
    }

    Rack controller(int cc, String name) {
        patch = patch.withControllers(
                Stream.concat(patch.controllers().stream(), Stream.of(new Controller(cc, param(name))))
                        .toList());
        return this;
    }

    /** With the uprate flags that the cables call for. */
    Patch patch() {
        return patch.withArea(Area.VOICE, Signals.resolved(patch.voice()))
                .withArea(Area.FX, Signals.resolved(patch.fx()));
    }

    Take play() {
        return new Take(patch());
    }

    private ParamRef param(String name) {
        return new ParamRef(
                areaOf(name),
                module(name).index(),
                module(name).type().orElseThrow().param(member(name)));
    }

    private PatchModule module(String name) {
        return find(areaOf(name), name).orElseThrow();
    }

    private Area areaOf(String name) {
        return Stream.of(Area.VOICE, Area.FX, Area.SETTINGS)
                .filter(each -> find(each, name).isPresent())
                .findFirst()
                .orElseThrow();
    }

    private Optional<PatchModule> find(Area in, String name) {
        return patch.area(in).modules().stream()
                .filter(module -> name.startsWith(module.title() + "."))
                .findFirst();
    }

    private static String member(String name) {
        return name.substring(name.indexOf('.') + 1);
    }
}
