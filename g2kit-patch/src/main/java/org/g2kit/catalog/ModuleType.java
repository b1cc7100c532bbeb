package org.g2kit.catalog;

import java.util.List;

/**
 * A kind of module. The position of a jack, param or mode in its list is its number in files and on the wire.
 *
 * @param name the short name; a new module is called this plus a number
 * @param height in rows; every module is one column wide
 * @param startsLocked whether a new module is excluded from mutation
 * @param hidden whether Clavia's editor leaves it out of its toolbar
 * @param params values that differ between variations
 * @param modes choices that all variations share
 * @param leds names of its entries in the LED stream
 * @param viewState a new module's display settings, which are stored among its labels
 */
public record ModuleType(
        int id,
        String name,
        String longName,
        String page,
        int pageIndex,
        int height,
        boolean startsLocked,
        boolean hidden,
        boolean fxOnly,
        List<JackType> inputs,
        List<JackType> outputs,
        List<ParamType> params,
        List<ParamType> modes,
        List<String> leds,
        List<MeterType> meters,
        List<Integer> viewState) {

    public ModuleType {
        inputs = List.copyOf(inputs);
        outputs = List.copyOf(outputs);
        params = List.copyOf(params);
        modes = List.copyOf(modes);
        leds = List.copyOf(leds);
        meters = List.copyOf(meters);
        viewState = List.copyOf(viewState);
    }

    /** The number of the param with this name; throws {@link IllegalArgumentException} if there is none. */
    public int param(String paramName) {
        return find("param", params.stream().map(ParamType::name).toList(), paramName);
    }

    /** Like {@link #param(String)}, for modes. */
    public int mode(String modeName) {
        return find("mode", modes.stream().map(ParamType::name).toList(), modeName);
    }

    /** Like {@link #param(String)}, for inputs. */
    public int input(String jackName) {
        return find("input", inputs.stream().map(JackType::name).toList(), jackName);
    }

    /** Like {@link #param(String)}, for outputs. */
    public int output(String jackName) {
        return find("output", outputs.stream().map(JackType::name).toList(), jackName);
    }

    private int find(String what, List<String> names, String wanted) {
        int number = names.indexOf(wanted);
        if (number < 0) {
            throw new IllegalArgumentException(name + " has no " + what + " " + wanted + "; it has " + names);
        }
        return number;
    }

    @Override
    public String toString() {
        return name;
    }
}
