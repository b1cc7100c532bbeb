package org.g2kit.editor.intents;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.g2kit.collection.FileTypes;
import org.g2kit.editor.api.FileIntent.Browse;
import org.g2kit.editor.api.FileIntent.BrowseBeside;
import org.g2kit.editor.api.FileIntent.MakeFolder;
import org.g2kit.editor.api.FolderView;
import org.g2kit.editor.loop.Background;
import org.g2kit.format.BankList;
import org.g2kit.format.FileFormat;
import org.g2kit.support.Problems;

/** Lists and makes the folders that the picker shows. */
final class FolderHandlers {
    private final Background background;
    private final RecentFiles recent;

    FolderHandlers(Background background, RecentFiles recent) {
        this.background = background;
        this.recent = recent;
    }

    List<Route<?>> routes() {
        return List.of(
                Route.deferredQuery(
                                Browse.class,
                                (in, call) -> background.read(
                                        () -> list(in.path() == null ? lastFolder() : TypedText.path(in.path()))))
                        .overtaken(),
                Route.deferredQuery(
                                BrowseBeside.class,
                                (in, call) -> background.read(() -> list(beside(TypedText.path(in.file())))))
                        .overtaken(),
                Route.deferredQuery(
                                MakeFolder.class, (in, call) -> background.write(() -> make(TypedText.path(in.path()))))
                        .overtaken());
    }

    private Path lastFolder() {
        return Files.isDirectory(recent.folder())
                ? recent.folder()
                : Path.of("").toAbsolutePath();
    }

    private Path beside(Path file) {
        Path folder = file.getParent();
        return folder != null && Files.isDirectory(folder) ? folder : lastFolder();
    }

    private static FolderView make(Path folder) throws IOException {
        try {
            return list(Files.createDirectories(folder));
        } catch (FileSystemException e) {
            throw new IOException("The folder " + folder + " cannot be made. " + Problems.cause(e), e);
        }
    }

    private static FolderView list(Path folder) throws IOException {
        boolean exists = !Files.notExists(folder);
        try (Stream<Path> children = exists ? Files.list(folder) : Stream.empty()) {
            Map<Boolean, List<String>> byIsFolder = children.map(child -> String.valueOf(child.getFileName()))
                    .filter(name -> !name.startsWith("."))
                    .sorted(String.CASE_INSENSITIVE_ORDER)
                    .collect(Collectors.partitioningBy(name -> Files.isDirectory(folder.resolve(name))));
            List<String> files = requireNonNull(byIsFolder.get(false));
            return new FolderView(
                    folder.toString(),
                    exists,
                    File.separator,
                    System.getProperty("user.home"),
                    requireNonNull(byIsFolder.get(true)),
                    files.stream()
                            .filter(name -> FileTypes.isOurs(name)
                                    || FileFormat.MIDI.matches(name)
                                    || name.toLowerCase(Locale.ROOT).endsWith(".dx7"))
                            .toList(),
                    files.stream()
                            .filter(name -> name.toLowerCase(Locale.ROOT).endsWith(".wav"))
                            .toList(),
                    files.stream()
                            .filter(name -> BankList.isList(Path.of(name)))
                            .toList());
        } catch (FileSystemException e) {
            throw new IOException("The folder " + folder + " cannot be opened. " + Problems.cause(e), e);
        }
    }
}
