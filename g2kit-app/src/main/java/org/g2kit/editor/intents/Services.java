package org.g2kit.editor.intents;

import org.g2kit.editor.http.Tabs;
import org.g2kit.editor.loop.Background;
import org.g2kit.editor.loop.EditorLoop;
import org.g2kit.editor.loop.Tasks;
import org.g2kit.editor.sound.EditorSound;
import org.g2kit.editor.synth.SynthChooser;
import org.g2kit.editor.view.Publisher;
import org.g2kit.editor.workspace.Auditions;
import org.g2kit.editor.workspace.Workspace;
import org.g2kit.support.Home;

/** What the handlers work with. */
public record Services(
        Home home,
        Workspace workspace,
        SynthChooser chooser,
        Auditions auditions,
        Publisher publisher,
        Tabs tabs,
        EditorLoop loop,
        Background background,
        Tasks tasks,
        EditorSound sound,
        Runnable quit) {}
