package org.g2kit.editor.sound;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.g2kit.audio.scope.Scope;
import org.g2kit.catalog.JackType;
import org.g2kit.edit.Net;
import org.g2kit.editor.api.Part;
import org.g2kit.editor.api.ScopeView;
import org.g2kit.editor.api.SoundIntent;
import org.g2kit.editor.http.Tabs;
import org.g2kit.engine.LiveEngine;
import org.g2kit.engine.Probe;
import org.g2kit.engine.SignalHistory;
import org.g2kit.model.Area;
import org.g2kit.model.Jack;
import org.g2kit.model.PatchArea;
import org.g2kit.model.PatchModule;
import org.g2kit.model.Performance;
import org.g2kit.support.BadInput;
import org.jspecify.annotations.Nullable;

/** The signals that the tabs watch. Each tab is sent only its own. */
final class Scopes {
    private record Key(Object tab, int id, Probe probe) {}

    private final Tabs tabs;
    private final Map<Object, List<SoundIntent.Watch>> wanted = new ConcurrentHashMap<>();
    private Map<Key, Scope> scopes = Map.of();
    private Map<Probe, SignalHistory> histories = Map.of();
    private @Nullable LiveEngine watched;

    Scopes(Tabs tabs) {
        this.tabs = tabs;
    }

    /** Any thread may call this. */
    void watch(Object tab, List<SoundIntent.Watch> watches) {
        for (SoundIntent.Watch watch : watches) {
            if (watch.area() == Area.SETTINGS
                    || (watch.span() != null && (watch.span() < 0 || watch.span() >= Scope.SPANS.size()))) {
                throw new BadInput("A scope has no such 'area' or 'span'.");
            }
        }
        wanted.put(tab, watches);
    }

    /** For one thread, at the rate of the pictures. */
    void show(@Nullable LiveEngine engine, Performance performance) {
        if (!Objects.equals(engine, watched)) {
            scopes = Map.of();
            histories = Map.of();
            watched = engine;
        }
        wanted.entrySet().removeIf(each -> each.getValue().isEmpty() || !tabs.has(each.getKey()));
        if (engine == null) {
            return;
        }
        Map<Key, Scope> keptScopes = new HashMap<>();
        Map<Probe, SignalHistory> keptHistories = new HashMap<>();
        wanted.forEach((tab, watches) -> tabs.showTo(
                tab,
                Part.SCOPES,
                watches.stream()
                        .map(watch -> look(tab, watch, performance, keptScopes, keptHistories))
                        .toList()));
        scopes = keptScopes;
        histories = keptHistories;
        engine.watch(List.copyOf(histories.values()));
    }

    private ScopeView look(
            Object tab,
            SoundIntent.Watch watch,
            Performance performance,
            Map<Key, Scope> keptScopes,
            Map<Probe, SignalHistory> keptHistories) {
        PatchArea area = performance.patch(watch.slot()).area(watch.area());
        Jack given = watch.jack().toJack();
        Jack source = given.isOutput() ? given : Net.at(area, given).source().orElse(null);
        JackType type = source == null ? null : area.jackType(source).orElse(null);
        if (!performance.settings().slot(watch.slot()).enabled()) {
            return ScopeViews.nothing(watch.id(), "The slot is off");
        } else if (source == null || type == null) {
            return ScopeViews.nothing(watch.id(), "No signal comes here");
        }
        Probe probe = new Probe(watch.slot(), watch.area(), source);
        SignalHistory history = keptHistories.computeIfAbsent(
                probe, any -> histories.containsKey(probe) ? histories.get(probe) : new SignalHistory(probe));
        PatchModule module = area.module(source.module()).orElseThrow();
        boolean isAudio = type.signal() == JackType.Signal.AUDIO || (type.dynamic() && module.uprated());
        Scope scope = keptScopes.computeIfAbsent(
                new Key(tab, watch.id(), probe),
                key -> scopes.containsKey(key) ? scopes.get(key) : new Scope(history, isAudio));
        Integer span = watch.span();
        return history.length() == 0
                ? ScopeViews.nothing(watch.id(), "")
                : ScopeViews.of(
                        watch.id(),
                        module.title() + " " + type.name(),
                        scope.look(span == null ? 0 : Scope.SPANS.get(span), watch.spectrum()));
    }
}
