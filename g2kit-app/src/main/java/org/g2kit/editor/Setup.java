package org.g2kit.editor;

import org.g2kit.audio.live.SoundDevices;
import org.g2kit.editor.synth.SynthSources;
import org.g2kit.support.Home;

/**
 * What the editor runs on.
 *
 * @param host the address to listen on
 * @param port 0 for any that is free
 */
public record Setup(Home home, SynthSources synths, SoundDevices devices, String host, int port) {}
