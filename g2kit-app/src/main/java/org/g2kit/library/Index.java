package org.g2kit.library;

import java.nio.file.Path;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.g2kit.collection.PatchPath;
import org.jspecify.annotations.Nullable;

/** The SQLite file. It holds nothing that cannot be read again from the user's folders. */
final class Index implements AutoCloseable {
    private static final int VERSION = 3;
    /** The stamp of a file that has to be read again, whatever its size and time. */
    static final String STALE = "";

    private static final String COLUMNS =
            "SELECT e.id, s.path, e.member, e.number, e.name, e.kind, e.category, e.meaning, e.error ";
    private static final List<String> TABLES_OF_VERSION_1 = List.of(
            "CREATE TABLE sources (id INTEGER PRIMARY KEY, path TEXT UNIQUE, stamp TEXT)",
            "CREATE TABLE entries (id INTEGER PRIMARY KEY AUTOINCREMENT, source INTEGER, member TEXT, number INTEGER, name TEXT, kind TEXT, category TEXT, meaning TEXT, error TEXT)",
            "CREATE INDEX by_source ON entries (source)",
            "CREATE INDEX by_meaning ON entries (meaning)");
    /** Version 1 counted dumps from 0, also where there was only one. */
    private static final List<String> TO_VERSION_2 = List.of(
            "ALTER TABLE entries ADD COLUMN brief TEXT",
            "UPDATE entries SET number = number + 1 WHERE (source, member) IN (SELECT source, member FROM entries WHERE number = 1)",
            "UPDATE sources SET stamp = 'of version 1'",
            "CREATE TABLE folders (path TEXT PRIMARY KEY, identity TEXT)",
            "DROP TABLE IF EXISTS words",
            "CREATE VIRTUAL TABLE words USING fts5 (name, notes, category, module, path, joined_name, joined_notes, joined_path, content='', contentless_delete=1, tokenize='trigram case_sensitive 1')");

    private final java.sql.Connection db;
    private final Map<String, PreparedStatement> statements = new HashMap<>();

    Index(Path file) throws SQLException {
        org.sqlite.SQLiteConfig config = new org.sqlite.SQLiteConfig();
        config.setBusyTimeout(60_000);
        config.setJournalMode(org.sqlite.SQLiteConfig.JournalMode.WAL);
        config.setSynchronous(org.sqlite.SQLiteConfig.SynchronousMode.NORMAL);
        db = config.createConnection("jdbc:sqlite:" + file.toUri());
        try {
            if (number("PRAGMA user_version") != VERSION) {
                inTransaction(this::bringUpToDate);
            }

        } catch (SQLException e) {
            db.close();
            throw e;
        }
    }

    /** What version 1 knew stays, so that the patches on a drive that is away are still found by name. */
    private void bringUpToDate() throws SQLException {
        // Asked again, since another process may have been quicker.
        long version = number("PRAGMA user_version");
        if (version == VERSION) {
            return;
        } else if (version > VERSION || version < 0) {
            throw new SQLException(
                    "The index has another version.", null, org.sqlite.SQLiteErrorCode.SQLITE_NOTADB.code);
        }
        if (version == 0) {
            execute(TABLES_OF_VERSION_1);
        }
        if (version < 2) {
            toVersion2();
        }
        // Earlier versions passed over DX7 files, or took them for damaged.
        outdate();
        execute(List.of("PRAGMA user_version = " + VERSION));
    }

    private void execute(List<String> all) throws SQLException {
        for (String sql : all) {
            try (java.sql.Statement statement = db.createStatement()) {
                statement.execute(sql);
            }
        }
    }

    private void toVersion2() throws SQLException {
        execute(TO_VERSION_2);
        for (Found old : where("e.error = ''")) {
            List<String> words = Row.words(old.name(), "", old.category(), "", Row.PathWords.of(List.of()));
            prepare("UPDATE entries SET brief = ? WHERE id = ?", Row.brief(words), old.id())
                    .execute();
            addWords(old.id(), words);
        }
    }

    /** Makes the next scan read every file. Returns how many there are. */
    int outdate() throws SQLException {
        return prepare("UPDATE sources SET stamp = 'outdated' WHERE stamp != ?", STALE)
                .executeUpdate();
    }

    /** Whether no scan has gone through the folders since the index was made or converted. */
    boolean isUnscanned() throws SQLException {
        return number("SELECT count(*) FROM folders") == 0;
    }

    /** What the file system called a folder when it last had something in it. */
    Optional<String> identity(Path folder) throws SQLException {
        try (ResultSet result = prepare("SELECT identity FROM folders WHERE path = ?", folder.toString())
                .executeQuery()) {
            return result.next() ? Optional.of(result.getString(1)) : Optional.empty();
        }
    }

    void setIdentity(Path folder, String identity) throws SQLException {
        if (!identity(folder).equals(Optional.of(identity))) {
            prepare("INSERT OR REPLACE INTO folders VALUES (?, ?)", folder.toString(), identity)
                    .execute();
        }
    }

    private PreparedStatement prepare(String sql, Object... parameters) throws SQLException {
        PreparedStatement statement = statements.get(sql);
        if (statement == null) {
            statement = db.prepareStatement(sql);
            statements.put(sql, statement);
        }
        for (int i = 0; i < parameters.length; i++) {
            statement.setObject(i + 1, parameters[i]);
        }
        return statement;
    }

    private long number(String sql, Object... parameters) throws SQLException {
        try (ResultSet result = prepare(sql, parameters).executeQuery()) {
            return result.next() ? result.getLong(1) : 0;
        }
    }

    /** The size and time that each file had when it was read. */
    Map<String, String> stamps() throws SQLException {
        Map<String, String> stamps = new HashMap<>();
        try (ResultSet result = prepare("SELECT path, stamp FROM sources").executeQuery()) {
            while (result.next()) {
                stamps.put(result.getString(1), result.getString(2));
            }
        }
        return stamps;
    }

    /** A file as it has been read; without a stamp, it is gone. */
    record Scanned(String path, @Nullable String stamp, List<Row> rows) {}

    @FunctionalInterface
    private interface Change {
        void run() throws SQLException;
    }

    private void inTransaction(Change change) throws SQLException {
        prepare("BEGIN IMMEDIATE").execute();
        try {
            change.run();
            prepare("COMMIT").execute();
        } catch (SQLException e) {
            prepare("ROLLBACK").execute();
            throw e;
        }
    }

    void replace(List<Scanned> files) throws SQLException {
        inTransaction(() -> {
            for (Scanned file : files) {
                replace(file);
            }
        });
    }

    private void replace(Scanned source) throws SQLException {

        long old = number("SELECT id FROM sources WHERE path = ?", source.path());
        if (old != 0) {
            prepare("DELETE FROM words WHERE rowid IN (SELECT id FROM entries WHERE source = ? AND error = '')", old)
                    .execute();
            prepare("DELETE FROM entries WHERE source = ?", old).execute();
            prepare("DELETE FROM sources WHERE id = ?", old).execute();
        }
        if (source.stamp() != null) {
            prepare("INSERT INTO sources (path, stamp) VALUES (?, ?)", source.path(), source.stamp())
                    .execute();
            long id = number("SELECT last_insert_rowid()");
            for (Row row : source.rows()) {
                prepare(
                                "INSERT INTO entries VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                                id,
                                row.member(),
                                row.dump(),
                                row.name(),
                                row.kind(),
                                row.category(),
                                row.meaning(),
                                row.error(),
                                Row.brief(row.words()))
                        .execute();
                if (row.error().isEmpty()) {
                    addWords(number("SELECT last_insert_rowid()"), row.words());
                }
            }
        }
    }

    private void addWords(long entry, List<String> words) throws SQLException {
        prepare(
                        "INSERT INTO words (rowid, name, notes, category, module, path, joined_name, joined_notes, joined_path) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                        Stream.concat(Stream.of(entry), words.stream()).toArray())
                .execute();
    }

    long count() throws SQLException {
        return number("SELECT count(*) FROM entries WHERE error = ''");
    }

    long countDx7() throws SQLException {
        return number("SELECT count(*) FROM entries WHERE kind = ?", Found.DX7_VOICE);
    }

    List<Found> search(Query query, int limit) throws SQLException {
        return found(
                query.sql() + " LIMIT ?",
                Stream.concat(query.parameters().stream(), Stream.of(limit)).toArray());
    }

    List<Found> where(String condition, Object... parameters) throws SQLException {
        return found(
                "FROM entries e JOIN sources s ON s.id = e.source WHERE " + condition + " ORDER BY s.path, e.id",
                parameters);
    }

    private List<Found> found(String sql, Object... parameters) throws SQLException {
        List<Found> found = new ArrayList<>();
        try (ResultSet row = prepare(COLUMNS + sql, parameters).executeQuery()) {
            while (row.next()) {
                found.add(new Found(
                        row.getLong(1),
                        new PatchPath(Path.of(row.getString(2)), row.getString(3), row.getInt(4)).toString(),
                        row.getString(5),
                        row.getString(6),
                        row.getString(7),
                        row.getString(8),
                        row.getString(9)));
            }
        }
        return found;
    }

    @Override
    public void close() throws SQLException {
        db.close();
    }
}
