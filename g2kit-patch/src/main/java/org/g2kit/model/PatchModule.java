package org.g2kit.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.g2kit.catalog.Catalog;
import org.g2kit.catalog.ModuleType;
import org.g2kit.catalog.ParamType;
import org.g2kit.catalog.Scale;

/**
 * A module in a patch.
 *
 * @param index how everything else names it; from 1, unique in its area
 * @param typeId its type in the {@link Catalog}, which may not know it
 * @param color 0 is grey, up to 24
 * @param uprated whether it runs at audio rate
 * @param locked whether the mutator leaves it alone
 * @param reservedBits six bits that hold junk in old files
 */
public record PatchModule(
        int index,
        int typeId,
        int column,
        int row,
        int color,
        boolean uprated,
        boolean locked,
        int reservedBits,
        List<Integer> modes,
        String name,
        ParamValues values,
        List<Label> labels) {

    /** The highest index that the synth accepts. */
    public static final int MAX_INDEX = 127;

    public static final int MAX_COLOR = 24;

    /** The highest column and the highest row. */
    public static final int MAX_POSITION = 127;

    /** Puts the type ids of the settings above those that a file can hold. */
    private static final int SETTINGS_TYPES = 0x100;

    public PatchModule {
        modes = List.copyOf(modes);
        labels = List.copyOf(labels);
    }

    /** A module as it is when newly added, with default modes, values and labels. */
    public static PatchModule of(ModuleType type, int index, String name, int column, int row) {
        return new PatchModule(
                        index,
                        type.id(),
                        column,
                        row,
                        0,
                        false,
                        type.startsLocked(),
                        0,
                        List.of(),
                        name,
                        ParamValues.NONE,
                        List.of())
                .completed(Variation.IN_FILES);
    }

    /** The pseudo-module at this index of the settings area, with nothing stored in it. */
    public static PatchModule setting(int index) {
        return new PatchModule(
                index, SETTINGS_TYPES + index, 0, 0, 0, false, false, 0, List.of(), "", ParamValues.NONE, List.of());
    }

    /** Empty for a type that the catalogue does not know. */
    public Optional<ModuleType> type() {
        return typeId > SETTINGS_TYPES ? Catalog.setting(typeId - SETTINGS_TYPES) : Catalog.moduleType(typeId);
    }

    /** Its name, or that of its type if it has none. */
    public String title() {
        return name.isBlank() ? typeName() : name;
    }

    /** {@code OscB}, or {@code type 77} for an unknown one. */
    public String typeName() {
        return type().map(ModuleType::name).orElse("type " + typeId);
    }

    /** In rows; 2 for an unknown type. */
    public int height() {
        return type().map(ModuleType::height).orElse(2);
    }

    /** How many params its type has, or, for an unknown type, how many are stored. */
    public int paramCount() {
        return type().map(type -> type.params().size()).orElse(values.paramCount());
    }

    /** What the catalogue says about one of its params. */
    public Optional<ParamType> paramType(int param) {
        return type().filter(type -> param >= 0 && param < type.params().size())
                .map(type -> type.params().get(param));
    }

    /** What the catalogue says about one of its modes. */
    public Optional<ParamType> modeType(int mode) {
        return type().filter(type -> mode >= 0 && mode < type.modes().size())
                .map(type -> type.modes().get(mode));
    }

    /** The raw value, or the default where none is stored. */
    public int value(int param, Variation variation) {
        return value(param, variation.index());
    }

    private int value(int param, int variation) {
        return values.has(variation, param)
                ? values.get(variation, param)
                : paramType(param).map(ParamType::defaultValue).orElse(0);
    }

    /** The raw value of a mode, or the default where none is stored. */
    public int mode(int mode) {
        return mode < modes.size()
                ? modes.get(mode)
                : modeType(mode).map(ParamType::defaultValue).orElse(0);
    }

    /** How a param or mode of this module reads in a variation. */
    public Scale scale(ParamType paramOrMode, Variation variation) {
        return paramOrMode.scale(param -> value(param, variation), this::mode);
    }

    /** A param's value in its unit, such as {@code 554.4Hz}. */
    public String valueText(int param, Variation variation) {
        int raw = value(param, variation);
        return paramType(param).map(type -> scale(type, variation).text(raw)).orElse("raw " + raw);
    }

    /** A mode's value in words. */
    public String modeText(int mode) {
        return modeType(mode)
                .map(type -> scale(type, Variation.FIRST).text(mode(mode)))
                .orElse("raw " + mode(mode));
    }

    /** The labels of a param: the user's, else the default ones, else none. */
    public List<String> labelsOf(int param) {
        List<String> defaults = paramType(param).map(ParamType::labels).orElse(List.of());
        for (Label label : labels) {
            if (label instanceof Label.Text text && text.param() == param) {
                List<String> shown = text.shown();
                return defaults.isEmpty()
                        ? shown
                        : IntStream.range(0, defaults.size())
                                .mapToObj(i -> (i < shown.size() ? shown : defaults).get(i))
                                .toList();
            }
        }
        return defaults;
    }

    /** Whether it has just the modes and params of its type, in every variation of a file. One of an unknown type has. */
    public boolean isWhole() {
        return type().map(type -> modes.size() == type.modes().size()
                        && values.paramCount() == type.params().size()
                        && (type.params().isEmpty() || values.variationCount() >= Variation.IN_FILES))
                .orElse(true);
    }

    /** With exactly the modes, params and labels of its type, in this many variations. Gaps get the defaults. */
    public PatchModule completed(int variationCount) {
        PatchModule filled =
                withValues(ParamValues.of(variationCount, paramCount(), (variation, param) -> value(param, variation)));
        return type().map(
                        type -> filled.withModes(IntStream.range(0, type.modes().size())
                                        .mapToObj(this::mode)
                                        .toList())
                                .withLabels(wholeLabels(type)))
                .orElse(filled);
    }

    private List<Label> wholeLabels(ModuleType type) {
        List<Label> whole = new ArrayList<>();
        List<Label> views = labels.stream().filter(Label.View.class::isInstance).toList();
        for (int i = 0; i < type.viewState().size(); i++) {
            whole.add(
                    i < views.size()
                            ? views.get(i)
                            : new Label.View(type.viewState().get(i)));
        }
        for (int param = 0; param < type.params().size(); param++) {
            if (!type.params().get(param).labels().isEmpty()) {
                whole.add(new Label.Text(param, labelsOf(param)));
            }
        }
        return whole;
    }

    public PatchModule withIndex(int newIndex) {
        return new PatchModule(
                newIndex, typeId, column, row, color, uprated, locked, reservedBits, modes, name, values, labels);
    }

    public PatchModule at(int newColumn, int newRow) {
        return new PatchModule(
                index, typeId, newColumn, newRow, color, uprated, locked, reservedBits, modes, name, values, labels);
    }

    public PatchModule withColor(int newColor) {
        return new PatchModule(
                index, typeId, column, row, newColor, uprated, locked, reservedBits, modes, name, values, labels);
    }

    public PatchModule withUprated(boolean on) {
        return new PatchModule(
                index, typeId, column, row, color, on, locked, reservedBits, modes, name, values, labels);
    }

    public PatchModule withLocked(boolean on) {
        return new PatchModule(
                index, typeId, column, row, color, uprated, on, reservedBits, modes, name, values, labels);
    }

    public PatchModule withoutJunk() {
        return new PatchModule(index, typeId, column, row, color, uprated, locked, 0, modes, name, values, labels);
    }

    public PatchModule withModes(List<Integer> newModes) {
        return new PatchModule(
                index, typeId, column, row, color, uprated, locked, reservedBits, newModes, name, values, labels);
    }

    public PatchModule withMode(int mode, int value) {
        return withModes(IntStream.range(0, Math.max(modes.size(), mode + 1))
                .mapToObj(i -> i == mode ? value : mode(i))
                .toList());
    }

    public PatchModule withName(String newName) {
        return withContent(newName, values, labels);
    }

    public PatchModule withValues(ParamValues newValues) {
        return withContent(name, newValues, labels);
    }

    public PatchModule withLabels(List<Label> newLabels) {
        return withContent(name, values, newLabels);
    }

    /** With the three things that a file stores apart from the module list. */
    PatchModule withContent(String newName, ParamValues newValues, List<Label> newLabels) {
        return new PatchModule(
                index, typeId, column, row, color, uprated, locked, reservedBits, modes, newName, newValues, newLabels);
    }

    /** With one value changed, in one variation or in {@link Variation#EVERY} one. */
    public PatchModule withValue(int param, Variation variation, int raw) {
        boolean every = variation.equals(Variation.EVERY);
        int rows = Math.max(Math.max(values.variationCount(), Variation.IN_FILES), every ? 0 : variation.index() + 1);
        int columns = Math.max(Math.max(values.paramCount(), paramCount()), param + 1);
        return withValues(ParamValues.of(
                rows, columns, (v, p) -> p == param && (every || v == variation.index()) ? raw : value(p, v)));
    }
}
