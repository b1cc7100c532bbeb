package org.g2kit.catalog;

import java.util.List;
import java.util.Optional;

/** The G2's 170 module types and its seven groups of patch settings. */
public final class Catalog {
    private static final ModuleTable TABLE = ModuleTable.load();

    private Catalog() {}

    /** Every module type by rising id, the hidden ones included. */
    public static List<ModuleType> moduleTypes() {
        return TABLE.modules();
    }

    /** The type with the number that files and the synth use. */
    public static Optional<ModuleType> moduleType(int id) {
        return Optional.ofNullable(TABLE.modulesById().get(id));
    }

    /** The type with this short name, such as {@code OscB}, in any letter case. */
    public static Optional<ModuleType> moduleType(String name) {
        return TABLE.modules().stream()
                .filter(type -> type.name().equalsIgnoreCase(name))
                .findFirst();
    }

    /** The pseudo-modules that hold the patch settings. Their ids, 1 to 7, are their indexes in that area. */
    public static List<ModuleType> settings() {
        return TABLE.settings();
    }

    /** The pseudo-module at this index of the settings area. */
    public static Optional<ModuleType> setting(int index) {
        return index >= 1 && index <= settings().size() ? Optional.of(settings().get(index - 1)) : Optional.empty();
    }

    /** The categories of modules, in the order of Clavia's toolbar. */
    public static List<String> pages() {
        return TABLE.pages();
    }
}
