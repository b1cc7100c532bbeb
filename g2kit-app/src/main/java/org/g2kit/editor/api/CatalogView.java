package org.g2kit.editor.api;

import java.util.List;
import org.g2kit.catalog.MeterType;
import org.g2kit.catalog.ParamType;
import org.g2kit.model.CableColor;
import org.g2kit.model.Slot;
import org.g2kit.model.Variation;

/** All that never changes: what it takes to draw any panel, and the limits of the G2. */
public record CatalogView(
        List<String> pages,
        List<ModuleTypeView> types,
        List<ModuleTypeView> settings,
        List<String> categories,
        List<String> notes,
        List<String> examples,
        List<Slot> slots,
        List<CableColor> cableColors,
        List<BoxId> boxes,
        List<TypeRules> rules,
        List<ReservedController> reservedControllers,
        Limits limits) {

    /**
     * What the menu of a module offers.
     *
     * @param replacements the types that can take its place, in their order
     * @param knobs how many it fills when it is put on pages
     */
    public record TypeRules(int type, boolean fxOnly, List<Integer> replacements, int knobs) {}

    /** A MIDI controller number that cannot be assigned, and what it is kept for. */
    public record ReservedController(int cc, String use) {}

    /** A type of module. {@code order} is its place on its page, and {@code height} is in rows. */
    public record ModuleTypeView(
            int id,
            String name,
            String longName,
            String page,
            int order,
            int height,
            boolean hidden,
            List<JackTypeView> inputs,
            List<JackTypeView> outputs,
            List<ParamTypeView> params,
            List<ParamTypeView> modes,
            List<String> leds,
            List<MeterType> meters) {}

    /** A jack, with its colour in a module at control rate and in one at audio rate. */
    public record JackTypeView(String name, CableColor color, CableColor uprated) {}

    /**
     * A param or a mode.
     *
     * @param options the text of each value, if they are few enough for a menu
     * @param widest its widest text, in any setting of its module
     * @param attenuates the inputs that it scales
     * @param morphable whether the editor offers it a morph; a mode never is
     * @param controllable whether the editor offers it a MIDI controller; a mode never is
     */
    public record ParamTypeView(
            String name,
            String kind,
            ParamType.Control control,
            int max,
            List<String> options,
            String widest,
            boolean labelled,
            List<Integer> attenuates,
            boolean morphable,
            boolean controllable) {}

    /**
     * The numbers that the page must not know by itself.
     *
     * @param fileSize of a dropped file, in bytes
     * @param lastPosition the last column, and the last row
     * @param morphedParams in one variation
     * @param variations how many have a button
     * @param fullMeter the level at which a meter is full
     */
    public record Limits(
            int nameLength,
            int labelLength,
            int notesLength,
            int fileSize,
            int voices,
            int lastPosition,
            int morphGroups,
            int morphedParams,
            int knobPages,
            int knobsPerPage,
            int patchBanks,
            int performanceBanks,
            int placesPerBank,
            int minTempo,
            int maxTempo,
            int variations,
            Variation initVariation,
            Variation scratchVariation,
            int adjusterReach,
            int fullMeter) {}
}
