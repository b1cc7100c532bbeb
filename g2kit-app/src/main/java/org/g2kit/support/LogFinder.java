package org.g2kit.support;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.text.MessageFormat;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/** Sends {@link System.Logger} to the {@link Log} that is open. It starts faster than {@code java.util.logging}. */
public final class LogFinder extends System.LoggerFinder {
    @Override
    public Logger getLogger(String name, Module module) {
        return new Named(name);
    }

    private record Named(String name) implements Logger {
        @Override
        public String getName() {
            return name;
        }

        @Override
        public boolean isLoggable(Level level) {
            return level.compareTo(name.startsWith("org.g2kit") ? Level.DEBUG : Level.WARNING) >= 0;
        }

        @Override
        public void log(
                Level level, @Nullable ResourceBundle bundle, @Nullable String message, @Nullable Throwable problem) {
            if (isLoggable(level)) {
                Log.current().ifPresent(log -> log.write(level, name, String.valueOf(message), problem));
            }
        }

        @Override
        public void log(
                Level level,
                @Nullable ResourceBundle bundle,
                @Nullable String format,
                @Nullable Object @Nullable ... values) {
            if (isLoggable(level)) {
                String message = format == null || values == null || values.length == 0
                        ? format
                        : MessageFormat.format(format, values);
                log(level, bundle, message, (Throwable) null);
            }
        }
    }
}
