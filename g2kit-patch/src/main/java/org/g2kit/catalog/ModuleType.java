package org.g2kit.catalog;

import java.util.List;
import java.util.function.Function;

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
        return find("param", params, ParamType::name, paramName);
    }

    /** Like {@link #param(String)}, for modes. */
    public int mode(String modeName) {
        return find("mode", modes, ParamType::name, modeName);
    }

    /** Like {@link #param(String)}, for inputs. */
    public int input(String jackName) {
        return find("input", inputs, JackType::name, jackName);
    }

    /** Like {@link #param(String)}, for outputs. */
    public int output(String jackName) {
        return find("output", outputs, JackType::name, jackName);
    }

    private <T> int find(String what, List<T> members, Function<T, String> nameOf, String wanted) {
        for (int number = 0; number < members.size(); number++) {
            if (nameOf.apply(members.get(number)).equals(wanted)) {
                return number;
            }
        }
        throw new IllegalArgumentException(name + " has no " + what + " " + wanted + "; it has "
                + members.stream().map(nameOf).toList());
    }

    @Override
    public String toString() {
        return name;
    }
}
