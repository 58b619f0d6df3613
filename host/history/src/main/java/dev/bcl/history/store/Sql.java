package dev.bcl.history.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.sqlite.JDBC;

/**
 * A connection that keeps its statements prepared. Users' text only ever reaches it as a parameter.
 * For one thread at a time.
 */
final class Sql implements AutoCloseable {
  private static final int PATIENCE_MILLIS = 15_000;

  private final Connection connection;
  private final Map<String, PreparedStatement> prepared = new HashMap<>();
  private boolean inTransaction;

  /** Opens a file, or {@code :memory:}. */
  Sql(String location) throws SQLException {
    Properties settings = new Properties();
    settings.setProperty("busy_timeout", Integer.toString(PATIENCE_MILLIS));
    settings.setProperty("jdbc.get_generated_keys", "false");
    connection = JDBC.createConnection("jdbc:sqlite:" + location, settings);
  }

  /** Runs a statement whose rows do not matter. */
  void run(String statement, @Nullable Object... parameters) throws SQLException {
    PreparedStatement ready = bound(statement, parameters);
    try {
      if (ready.execute()) {
        ready.getResultSet().close();
      }
    } catch (SQLException failed) {
      throw forgetting(statement, failed);
    }
  }

  /** Runs a statement that does a little of its work for each row that is taken from it. */
  void runToEnd(String statement) throws SQLException {
    try (Statement once = connection.createStatement()) {
      once.executeUpdate(statement);
    }
  }

  /** The rows of a query, which the caller closes. */
  ResultSet query(String statement, @Nullable Object... parameters) throws SQLException {
    PreparedStatement ready = bound(statement, parameters);
    try {
      return ready.executeQuery();
    } catch (SQLException failed) {
      throw forgetting(statement, failed);
    }
  }

  /** The first column of a query's first row, or 0. */
  long number(String statement, @Nullable Object... parameters) throws SQLException {
    try (ResultSet row = query(statement, parameters)) {
      return row.next() ? row.getLong(1) : 0;
    }
  }

  /** Takes the write lock at once, since a reader that later turns writer cannot wait for it. */
  void begin() throws SQLException {
    run("BEGIN IMMEDIATE");
    inTransaction = true;
  }

  void commit() throws SQLException {
    run("COMMIT");
    inTransaction = false;
  }

  /** Undoes what has not been committed, if anything. */
  void rollBack() {
    try {
      if (inTransaction) {
        run("ROLLBACK");
      }
    } catch (SQLException alreadyUndone) {
      // SQLite rolls back by itself after a full disk.
    }
    inTransaction = false;
  }

  /**
   * Moves the log into the main file and empties it. Tells whether other processes let that happen
   * in time.
   */
  boolean checkpoint(boolean patiently) throws SQLException {
    run(patiently ? "PRAGMA busy_timeout = " + PATIENCE_MILLIS : "PRAGMA busy_timeout = 20");
    try {
      return number("PRAGMA wal_checkpoint(TRUNCATE)") == 0;
    } finally {
      run("PRAGMA busy_timeout = " + PATIENCE_MILLIS);
    }
  }

  /** The driver finalises a statement that failed. */
  private SQLException forgetting(String statement, SQLException failure) {
    prepared.remove(statement);
    return failure;
  }

  /** A pragma acts when it is prepared, so none is kept. */
  private PreparedStatement bound(String statement, @Nullable Object[] parameters)
      throws SQLException {
    PreparedStatement ready = prepared.get(statement);
    if (ready == null || statement.startsWith("PRAGMA")) {
      if (ready != null) {
        ready.close();
      }
      ready = connection.prepareStatement(statement);
      prepared.put(statement, ready);
    }
    for (int i = 0; i < parameters.length; i++) {
      ready.setObject(i + 1, parameters[i]);
    }
    return ready;
  }

  @Override
  public void close() {
    try {
      connection.close();
    } catch (SQLException unclosed) {
      // What was committed is in the log, which the next process reads.
    }
  }
}
