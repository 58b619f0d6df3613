package dev.bcl.history.store;

import java.sql.SQLException;
import java.util.List;

/**
 * The tables, as the steps that lead to them. A store's {@code user_version} is the number of steps
 * that it has had. A step that was released never changes; a later release adds one.
 */
record Schema(List<List<String>> steps) {
  /**
   * A response's position orders it. Ids only grow, while imported commands take positions before
   * all others.
   */
  static final Schema CURRENT =
      new Schema(
          List.of(
              List.of(
                  """
      CREATE TABLE responses (id INTEGER PRIMARY KEY AUTOINCREMENT, position INTEGER NOT NULL UNIQUE,
        console TEXT NOT NULL, started INTEGER NOT NULL, duration INTEGER NOT NULL, exit_code INTEGER NOT NULL,
        problem TEXT, size INTEGER NOT NULL, typed TEXT NOT NULL, directory TEXT NOT NULL, detail BLOB NOT NULL,
        stderr TEXT NOT NULL, stdout TEXT NOT NULL, shown BLOB)""",
                  "CREATE INDEX troubled ON responses (position) WHERE exit_code <> 0 OR problem IS NOT NULL",
                  "CREATE TABLE names (head TEXT, position INTEGER, name TEXT, PRIMARY KEY (head, position, name)) WITHOUT ROWID",
                  "CREATE TABLE lines (id INTEGER PRIMARY KEY, entered INTEGER NOT NULL, line TEXT NOT NULL)")));

  /** The store has had steps that this release does not know. */
  static final class TooNew extends SQLException {
    private static final long serialVersionUID = 1;

    TooNew() {
      super("it was written by a newer BCL, and is left untouched");
    }
  }

  /** Throws for a version beyond this schema. */
  void require(int version) throws TooNew {
    if (version > steps.size()) {
      throw new TooNew();
    }
  }

  /** Takes the missing steps, all or none, while other processes wait. */
  void migrate(Sql sql) throws SQLException {
    if (version(sql) == steps.size()) {
      return;
    }
    sql.begin();
    try {
      for (List<String> step : steps.subList(version(sql), steps.size())) {
        for (String statement : step) {
          sql.run(statement);
        }
      }
      sql.run("PRAGMA user_version = " + steps.size());
      sql.commit();
    } finally {
      sql.rollBack();
    }
  }

  int version(Sql sql) throws SQLException {
    int version = (int) sql.number("PRAGMA user_version");
    require(version);
    return version;
  }
}
