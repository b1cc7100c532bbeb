package org.g2kit.editor.api;

import java.util.List;
import java.util.Map;
import org.g2kit.edit.Adjuster;
import org.g2kit.model.Area;

/** Names a part of what the tabs show. A part is sent whole whenever it changes, and its view is a {@code T}. */
@SuppressWarnings("UnusedTypeParameter")
public record Part<T>(String key, Presence presence) {
    public static final Part<CatalogView> CATALOG = always("catalog");
    public static final Part<SynthView> SYNTH = always("synth");
    public static final Part<SettingsView> SETTINGS = always("settings");
    public static final Part<BanksView> BANKS = always("banks");
    public static final Part<PerformanceView> PERFORMANCE = always("performance");
    public static final Part<UndoView> HISTORY = always("history");
    public static final Part<ConflictView> CONFLICT = sometimes("conflict");
    public static final Part<List<TaskView>> TASKS = sometimes("tasks");

    /** Their paths, newest first. */
    public static final Part<List<String>> RECENT_FILES = always("recentFiles");

    /** Newest first. */
    public static final Part<List<Dx7FileView>> DX7_FILES = always("dx7Files");

    /** Whether the file for recovery has all the work. */
    public static final Part<Boolean> KEPT = always("kept");

    public static final Part<PatchView> PATCH = always("patch");
    public static final Part<ModuleView> MODULES = new Part<>("module", Presence.MANY);
    public static final Part<List<CableView>> VOICE_CABLES = always("cables:voice");
    public static final Part<List<CableView>> FX_CABLES = always("cables:fx");
    public static final Part<List<WarningView>> WARNINGS = always("warnings");
    public static final Part<List<KnobView>> KNOBS = always("knobs");
    public static final Part<List<KnobView>> GLOBAL_KNOBS = always("globalKnobs");
    public static final Part<List<ControllerView>> CONTROLLERS = always("controllers");
    public static final Part<Map<Adjuster, Integer>> ADJUSTER = always("adjuster");

    /** Changes with the Mutator's boxes, which take long to draw up. A tab that shows them then asks for them. */
    public static final Part<Integer> BOXES_STAMP = always("boxesStamp");

    public static final Part<MutatorSettings> MUTATOR = always("mutator");

    /** The box that sounds in place of a variation. */
    public static final Part<BoxId> AUDITION = sometimes("audition");

    public static final Part<LightsView> LEDS = sometimes("leds");
    public static final Part<LightsView> METERS = sometimes("meters");

    public static final Part<SoundView> SOUND = always("sound");
    public static final Part<LevelView> LEVEL = sometimes("level");

    /** Each tab gets its own. */
    public static final Part<List<ScopeView>> SCOPES = sometimes("scopes");

    /** How many parts have such a key. */
    public enum Presence {
        ALWAYS,
        SOMETIMES,
        /** Any number, whose keys go on after a colon. */
        MANY
    }

    private static <T> Part<T> always(String key) {
        return new Part<>(key, Presence.ALWAYS);
    }

    private static <T> Part<T> sometimes(String key) {
        return new Part<>(key, Presence.SOMETIMES);
    }

    /** As in {@code module:voice:3}. */
    public static Part<ModuleView> module(Area area, int index) {
        return sometimes(MODULES.key + ":" + WireFormat.word(area) + ":" + index);
    }
}
