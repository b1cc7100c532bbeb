package org.g2kit.model;

/**
 * A param of a module in a patch.
 *
 * @param module the module's index in its area
 * @param param from 0
 */
public record ParamRef(Area area, int module, int param) implements Comparable<ParamRef> {
    /** Whether it belongs to that module. */
    public boolean isOn(Area moduleArea, int moduleIndex) {
        return area == moduleArea && module == moduleIndex;
    }

    /** The order in which files list assignments. */
    @Override
    public int compareTo(ParamRef other) {
        int order = area.compareTo(other.area);
        order = order != 0 ? order : Integer.compare(module, other.module);
        return order != 0 ? order : Integer.compare(param, other.param);
    }
}
