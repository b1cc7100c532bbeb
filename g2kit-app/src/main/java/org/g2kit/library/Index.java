package org.g2kit.library;

import java.nio.file.Path;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The SQLite file. It holds nothing that cannot be read again from the user's folders. */
final class Index implements AutoCloseable {
    private static final int VERSION = 1;
    private static final String COLUMNS =
            "SELECT e.id, s.path, e.member, e.number, e.name, e.kind, e.category, e.meaning, e.error ";
    private static final List<String> SCHEMA = List.of(
            "CREATE TABLE IF NOT EXISTS sources (id INTEGER PRIMARY KEY, path TEXT UNIQUE, stamp TEXT)",
            "CREATE TABLE IF NOT EXISTS entries (id INTEGER PRIMARY KEY AUTOINCREMENT, source INTEGER, member TEXT, number INTEGER, name TEXT, kind TEXT, category TEXT, meaning TEXT, error TEXT)",
            "CREATE INDEX IF NOT EXISTS by_source ON entries (source)",
            "CREATE INDEX IF NOT EXISTS by_meaning ON entries (meaning)",
            "CREATE VIRTUAL TABLE IF NOT EXISTS words USING fts5 (name, notes, category, module, content='', contentless_delete=1, tokenize='trigram remove_diacritics 1')",
            "PRAGMA user_version = " + VERSION);

    private final java.sql.Connection db;
    private final Map<String, PreparedStatement> statements = new HashMap<>();

    Index(Path file) throws SQLException {
        org.sqlite.SQLiteConfig config = new org.sqlite.SQLiteConfig();
        config.setBusyTimeout(60_000);
        config.setJournalMode(org.sqlite.SQLiteConfig.JournalMode.WAL);
        config.setSynchronous(org.sqlite.SQLiteConfig.SynchronousMode.NORMAL);
        db = config.createConnection("jdbc:sqlite:" + file.toUri());
        try {
            long version = number("PRAGMA user_version");
            if (version != 0 && version != VERSION) {
                throw new SQLException(
                        "The index has another version.", null, org.sqlite.SQLiteErrorCode.SQLITE_NOTADB.code);
            }
            for (String sql : version == 0 ? SCHEMA : List.<String>of()) {
                prepare(sql).execute();
            }
        } catch (SQLException e) {
            db.close();
            throw e;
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
    record Source(String path, @Nullable String stamp, List<Scanner.Row> rows) {}

    void replace(List<Source> sources) throws SQLException {
        prepare("BEGIN IMMEDIATE").execute();
        try {
            for (Source source : sources) {
                replace(source);
            }
            prepare("COMMIT").execute();
        } catch (SQLException e) {
            prepare("ROLLBACK").execute();
            throw e;
        }
    }

    private void replace(Source source) throws SQLException {
        long old = number("SELECT id FROM sources WHERE path = ?", source.path());
        if (old != 0) {
            prepare("DELETE FROM words WHERE rowid IN (SELECT id FROM entries WHERE source = ?)", old)
                    .execute();
            prepare("DELETE FROM entries WHERE source = ?", old).execute();
            prepare("DELETE FROM sources WHERE id = ?", old).execute();
        }
        if (source.stamp() != null) {
            prepare("INSERT INTO sources (path, stamp) VALUES (?, ?)", source.path(), source.stamp())
                    .execute();
            long id = number("SELECT last_insert_rowid()");
            for (Scanner.Row row : source.rows()) {
                prepare(
                                "INSERT INTO entries VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?)",
                                id,
                                row.member(),
                                row.number(),
                                row.name(),
                                row.kind(),
                                row.category(),
                                row.meaning(),
                                row.error())
                        .execute();
                prepare(
                                "INSERT INTO words (rowid, name, notes, category, module) VALUES (last_insert_rowid(), ?, ?, ?, ?)",
                                row.name(),
                                row.notes(),
                                row.category(),
                                row.modules())
                        .execute();
            }
        }
    }

    long count() throws SQLException {
        return number("SELECT count(*) FROM entries WHERE error = ''");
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
                        Path.of(row.getString(2)),
                        row.getString(3),
                        row.getInt(4),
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
