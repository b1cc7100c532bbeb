package org.g2kit.editor.api;

import java.util.Map;
import org.g2kit.device.SynthSettings.Setting;

/** The settings of the instrument itself. */
public record SettingsView(String name, Map<Setting, SettingView> values) {
    public record SettingView(int value, int min, int max) {}
}
