package org.g2kit.edit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.g2kit.model.Internal;
import org.g2kit.model.PatchArea;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Text;

/** Names for pasted modules, so that pages and lists can tell a copy from its original. */
@Internal
public final class FreshNames {
    private static final Pattern NUMBERED = Pattern.compile("(.*?)(\\d{1,6})", Pattern.DOTALL);

    private FreshNames() {}

    /**
     * With another number on each module whose name the area has already. Any other name stays, so cutting and pasting
     * changes none. So does the text of a name bar, and a blank name.
     */
    public static Fragment of(Fragment fragment, PatchArea area) {
        Set<String> present = area.modules().stream().map(PatchModule::name).collect(Collectors.toSet());
        Set<String> taken = new HashSet<>(present);
        fragment.modules().forEach(module -> taken.add(module.name()));
        List<PatchModule> named = new ArrayList<>();
        for (PatchModule module : fragment.modules()) {
            boolean clashes = present.contains(module.name())
                    && !module.name().isBlank()
                    && !module.typeName().equals("Name");
            named.add(clashes ? module.withName(take(module, taken)) : module);
        }
        return fragment.withModules(named);
    }

    /** A type's name gets the lowest free number, as on a new module. The user's own counts on from where it is. */
    private static String take(PatchModule module, Set<String> taken) {
        String stem = module.name().stripTrailing();
        int number = 2;
        Matcher parts = NUMBERED.matcher(stem);
        if (stem.matches(Pattern.quote(module.typeName()) + "\\d*")) {
            stem = module.typeName();
            number = 1;
        } else if (parts.matches()) {
            stem = parts.group(1);
            number = Integer.parseInt(parts.group(2)) + 1;
        }
        for (; ; number++) {
            String digits = Integer.toString(number);
            String name = stem.substring(0, Math.min(stem.length(), Text.MAX_NAME - digits.length())) + digits;
            if (taken.add(name)) {
                return name;
            }
        }
    }
}
