package org.g2kit.editor.intents;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.g2kit.editor.api.Intent;
import org.g2kit.editor.api.Selection;
import org.g2kit.editor.workspace.RemovedModules.ModuleId;
import org.g2kit.model.Area;
import org.jspecify.annotations.Nullable;

/** Finds the modules that an intent names. It goes by the members' types, so that a new intent cannot be forgotten. */
final class NamedModules {
    private NamedModules() {}

    static List<ModuleId> in(Intent intent) {
        List<ModuleId> found = new ArrayList<>();
        collect(intent, null, found);
        return found;
    }

    private static void collect(@Nullable Object value, @Nullable Area outer, List<ModuleId> found) {
        if (value instanceof Selection selection) {
            selection.modules().forEach(index -> found.add(new ModuleId(selection.area(), index)));
        } else if (value instanceof List<?> list) {
            list.forEach(each -> collect(each, outer, found));
        } else if (value instanceof Record record) {
            Map<String, Object> members = members(record);
            Area area = members.get("area") instanceof Area own ? own : outer;
            if (area != null && members.get("module") instanceof Integer index) {
                found.add(new ModuleId(area, index));
            }
            members.values().forEach(member -> collect(member, area, found));
        }
    }

    private static Map<String, Object> members(Record record) {
        Map<String, Object> members = new HashMap<>();
        for (RecordComponent component : record.getClass().getRecordComponents()) {
            try {
                members.put(component.getName(), component.getAccessor().invoke(record));
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("The members of an intent have to be public.", e);
            }
        }
        return members;
    }
}
