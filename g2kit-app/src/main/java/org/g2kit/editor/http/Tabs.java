package org.g2kit.editor.http;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.g2kit.editor.api.Message;
import org.g2kit.editor.api.Part;
import org.g2kit.editor.api.WireFormat;

/** All tabs, and the parts that they show. Any thread may use this. */
public final class Tabs {
    private static final int MAX_MISSED_NOTICES = 20;
    private static final String GONE = "null";

    private final List<Tab> tabs = new ArrayList<>();
    private final Map<String, String> shown = new HashMap<>();

    /** Notices that came while no tab was open. The next tab that opens gets them. */
    private final Deque<String> missed = new ArrayDeque<>();

    synchronized void add(Tab tab) {
        tabs.add(tab);
        tab.show(shown);
        missed.forEach(text -> tab.tell(new Message.Notice(text)));
        missed.clear();
    }

    synchronized void remove(Tab tab) {
        tabs.remove(tab);
        tab.close();
    }

    /** Takes JSON text by the keys of parts, and the keys of the parts that have gone. */
    public synchronized void show(Map<String, String> changed, Set<String> gone) {
        Map<String, String> all = new HashMap<>(changed);
        gone.forEach(key -> all.put(key, GONE));
        shown.putAll(changed);
        shown.keySet().removeAll(gone);
        tabs.forEach(tab -> tab.show(all));
    }

    public <T> void show(Part<T> part, T view) {
        show(Map.of(part.key(), WireFormat.write(view)), Set.of());
    }

    /** For a part that is out of date at once, so that a tab which opens later does not get it. */
    public synchronized <T> void showOnce(Part<T> part, T view) {
        Map<String, String> changed = Map.of(part.key(), WireFormat.write(view));
        tabs.forEach(tab -> tab.show(changed));
    }

    /** The same for one tab, which is the sender of an intent. */
    public <T> void showTo(Object tab, Part<T> part, T view) {
        if (tab instanceof Tab own) {
            own.show(Map.of(part.key(), WireFormat.write(view)));
        }
    }

    public synchronized boolean has(Object tab) {
        return tab instanceof Tab own && tabs.contains(own);
    }

    public synchronized boolean isEmpty() {
        return tabs.isEmpty();
    }

    public synchronized void notice(String text) {
        tabs.forEach(tab -> tab.tell(new Message.Notice(text)));
        if (tabs.isEmpty() && missed.add(text) && missed.size() > MAX_MISSED_NOTICES) {
            missed.remove();
        }
    }
}
