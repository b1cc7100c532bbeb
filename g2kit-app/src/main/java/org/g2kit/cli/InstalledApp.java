package org.g2kit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.AWTError;
import java.awt.Desktop;
import java.awt.EventQueue;
import java.awt.HeadlessException;
import java.awt.desktop.AppReopenedListener;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.System.Logger.Level;
import java.lang.reflect.InvocationTargetException;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import javax.swing.JDialog;
import javax.swing.JOptionPane;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.g2kit.support.Problems;
import org.g2kit.support.Terminal;

/** What g2kit needs of the desktop when it is started by its icon, and so has no console. */
final class InstalledApp {
    private static final int MAX_SAID = 1 << 14;

    private InstalledApp() {}

    /** The installer's other launcher, {@code g2}, is for the console. */
    static boolean isLauncher(String appPath) {
        return appPath.matches("(?is)(.*[/\\\\])?g2kit(\\.exe)?");
    }

    static boolean isStartedByIcon(Terminal terminal) {
        return !terminal.interactive() && isLauncher(System.getProperty("jpackage.app-path", ""));
    }

    /** Runs a command, and if it fails shows in a dialog what it said. */
    static int showingFailure(Terminal terminal, ToIntFunction<Terminal> command, Consumer<String> alert) {
        ByteArrayOutputStream said = new ByteArrayOutputStream();
        OutputStream both = new OutputStream() {
            @Override
            public void write(int value) {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                terminal.err().write(bytes, offset, length);
                if (said.size() < MAX_SAID) {
                    said.write(bytes, offset, length);
                }
            }
        };
        Terminal heard = new Terminal(
                terminal.in(), terminal.out(), new PrintStream(both, true, UTF_8), terminal.environment(), false);
        int status = 1;
        try {
            status = command.applyAsInt(heard);
        } catch (RuntimeException | Error e) {
            heard.message(Problems.sentence(e));
        }
        if (status != 0) {
            alert.accept(said.toString(UTF_8).strip());
        }
        return status;
    }

    /** macOS tells a running application of files and of clicks on its icon. Other systems start it again. */
    static void follow(DockEvents events) {
        if (System.getProperty("os.name").startsWith("Mac") && Desktop.isDesktopSupported()) {
            Desktop desktop = Desktop.getDesktop();
            desktop.setOpenFileHandler(event -> events.filesOpened(
                    event.getFiles().stream().map(File::toPath).toList()));
            desktop.addAppEventListener((AppReopenedListener) event -> events.clicked());
        }
    }

    /** Returns when the user has closed the dialog, or at once if there is no screen. Not for AWT's thread. */
    static void alert(String text) {
        try {
            EventQueue.invokeAndWait(() -> {
                // Unlike a label, this wraps, shows no HTML, and lets an address be copied.
                JTextArea area = new JTextArea(text, 7, 50);
                area.setEditable(false);
                area.setLineWrap(true);
                area.setWrapStyleWord(true);
                JDialog dialog =
                        new JOptionPane(new JScrollPane(area), JOptionPane.ERROR_MESSAGE).createDialog("g2kit");
                dialog.setAlwaysOnTop(true);
                dialog.setVisible(true);
                dialog.dispose();
            });
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (InvocationTargetException | HeadlessException | AWTError | LinkageError e) {
            System.getLogger(InstalledApp.class.getName()).log(Level.DEBUG, "No dialog can be shown.", e);
        }
    }
}
