package org.g2kit.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.g2kit.catalog.ParamType;

/**
 * A patch, with everything that its file held.
 *
 * @param settings always the seven pseudo-modules, whose values a file may leave out
 * @param knobs by rising knob
 * @param notes the user's text about the patch; lines may end in CR, LF or both
 */
public record Patch(
        String name,
        FileStamp stamp,
        Description description,
        PatchArea voice,
        PatchArea fx,
        PatchArea settings,
        Morphs morphs,
        List<KnobAssignment> knobs,
        List<Controller> controllers,
        LastNotes lastNotes,
        String notes,
        Residue residue)
        implements Document {

    /** The most bytes of notes that the synth takes. */
    public static final int MAX_NOTES = 1024;

    /** The settings area with nothing stored in it. */
    public static final PatchArea BARE_SETTINGS = new PatchArea(
            IntStream.rangeClosed(1, 7).mapToObj(PatchModule::setting).toList(), List.of());

    /** The controllers that every patch has: 7 for its volume and 17 for its octave shift. */
    public static final List<Controller> FIXED_CONTROLLERS = List.of(
            new Controller(7, new ParamRef(Area.SETTINGS, 2, 0)),
            new Controller(17, new ParamRef(Area.SETTINGS, 7, 0)));

    public Patch {
        knobs = List.copyOf(knobs);
        controllers = List.copyOf(controllers);
    }

    /** A new patch, as Clavia's editor makes it. */
    public static Patch empty(String name) {
        return new Patch(
                        name,
                        FileStamp.CURRENT,
                        Description.DEFAULT,
                        PatchArea.EMPTY,
                        PatchArea.EMPTY,
                        BARE_SETTINGS,
                        Morphs.NONE,
                        List.of(),
                        FIXED_CONTROLLERS,
                        LastNotes.NONE,
                        "",
                        Residue.NONE)
                .completed(Variation.IN_FILES);
    }

    @Override
    public Kind kind() {
        return Kind.PATCH;
    }

    @Override
    public List<Patch> patches() {
        return List.of(this);
    }

    public PatchArea area(Area area) {
        return switch (area) {
            case VOICE -> voice;
            case FX -> fx;
            case SETTINGS -> settings;
        };
    }

    public Optional<PatchModule> module(Area area, int index) {
        return area(area).module(index);
    }

    /** The module that a param is on. */
    public Optional<PatchModule> module(ParamRef param) {
        return module(param.area(), param.module());
    }

    /** Whether the module exists and has such a param. */
    public boolean has(ParamRef param) {
        return module(param)
                .filter(module -> param.param() >= 0 && param.param() < module.paramCount())
                .isPresent();
    }

    /** Every param of every module, those of the patch settings first. */
    public Stream<ParamRef> params() {
        return Area.ALL.stream()
                .flatMap(area -> area(area).modulesByIndex().stream()
                        .flatMap(module -> IntStream.range(0, module.paramCount())
                                .mapToObj(param -> new ParamRef(area, module.index(), param))));
    }

    /** What the catalogue says about a param. */
    public Optional<ParamType> paramType(ParamRef param) {
        return module(param).flatMap(module -> module.paramType(param.param()));
    }

    /** The raw value of a param; throws {@link java.util.NoSuchElementException} if its module does not exist. */
    public int value(ParamRef param, Variation variation) {
        return module(param).orElseThrow().value(param.param(), variation);
    }

    /** The user's name for a morph group, from 0. */
    public String morphName(int group) {
        List<String> names = settings.module(1).orElseThrow().labelsOf(Morph.GROUPS + group);
        return names.isEmpty() || names.get(0).isBlank() ? "group " + (group + 1) : names.get(0);
    }

    /** With every module {@linkplain PatchModule#completed completed}, and morphs for as many variations. */
    public Patch completed(int variationCount) {
        return mapAreas(area -> area.mapModules(module -> module.completed(variationCount)))
                .withMorphs(morphs.withVariationCount(variationCount));
    }

    @Override
    public Patch normalized() {
        Comparator<Cable> cableOrder =
                Comparator.comparing(Cable::from).thenComparing(Cable::to).thenComparing(Cable::color);
        return withoutJunk()
                .completed(Variation.IN_FILES)
                .mapAreas(area -> new PatchArea(
                        area.modulesByIndex(),
                        area.cables().stream().sorted(cableOrder).toList()))
                .withDescription(Description.DEFAULT
                        .withVoices(description.voices(), description.voiceMode())
                        .withCategory(description.category())
                        .withVariation(description.variation())
                        .withView(description.splitter(), description.visibleCables()))
                .withLastNotes(LastNotes.NONE)
                .withStamp(new FileStamp(stamp.version(), stamp.version(), FileStamp.CURRENT.info()));
    }

    /** With all unused bits cleared, and its assignments in the usual order. */
    public Patch withoutJunk() {
        return mapAreas(area -> area.mapModules(PatchModule::withoutJunk))
                .withDescription(description.withoutJunk())
                .withMorphs(morphs.withoutJunk())
                .withControllers(
                        controllers.stream().sorted(Controller.FILE_ORDER).toList())
                .withResidue(Residue.NONE);
    }

    public Patch mapAreas(UnaryOperator<PatchArea> change) {
        return withAreas(change.apply(voice), change.apply(fx), change.apply(settings));
    }

    public Patch withArea(Area area, PatchArea content) {
        return withAreas(
                area == Area.VOICE ? content : voice,
                area == Area.FX ? content : fx,
                area == Area.SETTINGS ? content : settings);
    }

    private Patch withAreas(PatchArea newVoice, PatchArea newFx, PatchArea newSettings) {
        return new Patch(
                name,
                stamp,
                description,
                newVoice,
                newFx,
                newSettings,
                morphs,
                knobs,
                controllers,
                lastNotes,
                notes,
                residue);
    }

    /** With a module put in the place of the one with its index, or added if there is none. */
    public Patch withModule(Area area, PatchModule module) {
        List<PatchModule> modules = new ArrayList<>(area(area).modules());
        modules.replaceAll(old -> old.index() == module.index() ? module : old);
        if (module(area, module.index()).isEmpty()) {
            modules.add(module);
        }
        return withArea(area, area(area).withModules(modules));
    }

    @Override
    public Patch withName(String newName) {
        return new Patch(
                newName,
                stamp,
                description,
                voice,
                fx,
                settings,
                morphs,
                knobs,
                controllers,
                lastNotes,
                notes,
                residue);
    }

    public Patch withStamp(FileStamp newStamp) {
        return new Patch(
                name,
                newStamp,
                description,
                voice,
                fx,
                settings,
                morphs,
                knobs,
                controllers,
                lastNotes,
                notes,
                residue);
    }

    public Patch withDescription(Description newDescription) {
        return new Patch(
                name,
                stamp,
                newDescription,
                voice,
                fx,
                settings,
                morphs,
                knobs,
                controllers,
                lastNotes,
                notes,
                residue);
    }

    public Patch withMorphs(Morphs newMorphs) {
        return new Patch(
                name,
                stamp,
                description,
                voice,
                fx,
                settings,
                newMorphs,
                knobs,
                controllers,
                lastNotes,
                notes,
                residue);
    }

    public Patch withKnobs(List<KnobAssignment> newKnobs) {
        List<KnobAssignment> sorted = newKnobs.stream()
                .sorted(Comparator.comparing(KnobAssignment::knob))
                .toList();
        return new Patch(
                name, stamp, description, voice, fx, settings, morphs, sorted, controllers, lastNotes, notes, residue);
    }

    public Patch withControllers(List<Controller> newControllers) {
        return new Patch(
                name,
                stamp,
                description,
                voice,
                fx,
                settings,
                morphs,
                knobs,
                newControllers,
                lastNotes,
                notes,
                residue);
    }

    public Patch withLastNotes(LastNotes newLastNotes) {
        return new Patch(
                name,
                stamp,
                description,
                voice,
                fx,
                settings,
                morphs,
                knobs,
                controllers,
                newLastNotes,
                notes,
                residue);
    }

    public Patch withNotes(String newNotes) {
        return new Patch(
                name,
                stamp,
                description,
                voice,
                fx,
                settings,
                morphs,
                knobs,
                controllers,
                lastNotes,
                newNotes,
                residue);
    }

    public Patch withResidue(Residue newResidue) {
        return new Patch(
                name,
                stamp,
                description,
                voice,
                fx,
                settings,
                morphs,
                knobs,
                controllers,
                lastNotes,
                notes,
                newResidue);
    }
}
