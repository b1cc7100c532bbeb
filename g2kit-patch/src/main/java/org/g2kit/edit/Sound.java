package org.g2kit.edit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.g2kit.catalog.ParamType;
import org.g2kit.edit.Edit.CopyVariation;
import org.g2kit.edit.Edit.SelectVariation;
import org.g2kit.edit.Edit.SetParam;
import org.g2kit.model.Area;
import org.g2kit.model.ParamRef;
import org.g2kit.model.Patch;
import org.g2kit.model.Variation;
import org.jspecify.annotations.Nullable;

/** The values of a patch's modules in one variation, apart from the patch. */
public final class Sound {
    private final Map<Key, Integer> values;

    /** With the type, so that a module that later gets the same index is left alone. */
    private record Key(ParamRef param, int typeId) {
        static Key of(Patch patch, ParamRef param) {
            return new Key(param, patch.module(param).orElseThrow().typeId());
        }
    }

    private Sound(Map<Key, Integer> values) {
        this.values = values;
    }

    public static Sound of(Patch patch, Variation variation) {
        return of(patch, param -> patch.value(param, variation));
    }

    static Sound of(Patch patch, ToIntFunction<ParamRef> value) {
        Map<Key, Integer> values = new LinkedHashMap<>();
        params(patch).forEach(param -> values.put(Key.of(patch, param), value.applyAsInt(param)));
        return new Sound(values);
    }

    private static List<ParamRef> params(Patch patch) {
        return patch.params().filter(param -> param.area() != Area.SETTINGS).toList();
    }

    /** For a module that was added since, it is the patch's own value. */
    public int value(Patch patch, ParamRef param) {
        return values.getOrDefault(
                Key.of(patch, param), patch.value(param, patch.description().variation()));
    }

    /** The raw values, in the order of {@link Patch#params}. */
    public List<Integer> values() {
        return List.copyOf(values.values());
    }

    /** The edits that make a variation sound like this. */
    public List<Edit> into(Patch patch, Variation variation) {
        return params(patch).stream()
                .filter(param -> values.containsKey(Key.of(patch, param))
                        && value(patch, param) != patch.value(param, variation))
                .filter(param -> value(patch, param)
                        <= patch.paramType(param).map(ParamType::acceptedMax).orElse(127))
                .<Edit>map(param -> new SetParam(param, value(patch, param), variation))
                .toList();
    }

    /** The edits that play it in the scratch variation, with the morphs and settings of the selected one. */
    public List<Edit> audition(Patch patch) {
        Draft draft = new Draft(patch);
        Variation selected = patch.description().variation();
        if (!selected.equals(Variation.SCRATCH)) {
            draft.add(new CopyVariation(selected, Variation.SCRATCH));
        }
        return draft.addAll(into(draft.patch(), Variation.SCRATCH))
                .add(new SelectVariation(Variation.SCRATCH))
                .edits();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Sound sound && values.equals(sound.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }
}
