package org.g2kit.format;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.g2kit.model.Internal;
import org.g2kit.model.Text;

/** Turns the names of patches into file names that every system takes, and that differ from each other on all. */
@Internal
public final class FileNames {
    private static final Pattern RESERVED_ON_WINDOWS = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d) *(\\..*)?");

    private final Set<String> taken = new HashSet<>();
    /** Where the search for a free number goes on, so that many equal names take linear time. */
    private final Map<String, Integer> lastNumbers = new HashMap<>();

    public FileNames() {}

    /** Plain ASCII, because a bank list does not say which character set it is in. */
    public static String safe(String name) {
        String safe =
                Text.fit(name, 200).replaceAll("[/\\\\:*?\"<>|]", "_").strip().replaceFirst("^\\.", "_");
        return safe.isEmpty() ? "Untitled" : RESERVED_ON_WINDOWS.matcher(safe).matches() ? "_" + safe : safe;
    }

    /** A safe name without an extension. One that was given out before, in any letter case, gets 2, 3 and so on. */
    public String unique(String name) {
        String safe = safe(name);
        String unique = safe;
        while (!taken.add(unique.toLowerCase(Locale.ROOT))) {
            unique = safe + (lastNumbers.merge(safe.toLowerCase(Locale.ROOT), 1, Integer::sum) + 1);
        }
        return unique;
    }
}
