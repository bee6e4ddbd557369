// Runs a text in an in-memory SQLite database that has two tables, and goes on after an error. It can
// reach no file, and its work is limited.
#include <string.h>

#include "sqlite3.h"

static const char schema[] =
    "CREATE TABLE t1(a INTEGER PRIMARY KEY, b TEXT, c REAL);"
    "CREATE TABLE t2(a, b, c, d);"
    "INSERT INTO t1 VALUES (1, 'one', 1.5), (2, 'two', NULL), (3, NULL, -3.25);"
    "INSERT INTO t2 VALUES (1, 'one', 2, 0), (2, NULL, 2.5, 1), (2, 'x', NULL, x'00');";

static int deny_files(void* unused, int action, const char* a, const char* b, const char* c, const char* d) {
  (void)unused, (void)a, (void)b, (void)c, (void)d;
  return action == SQLITE_ATTACH || action == SQLITE_PRAGMA ? SQLITE_DENY : SQLITE_OK;
}

static int has_run_long(void* calls) { return ++*(int*)calls > 100; }

static int runs_with_no_error(char* text) {
  sqlite3* database = NULL;
  int calls = 0;
  int is_clean = 1;
  sqlite3_open(":memory:", &database);
  sqlite3_exec(database, schema, NULL, NULL, NULL);
  sqlite3_set_authorizer(database, deny_files, NULL);
  sqlite3_progress_handler(database, 1000, has_run_long, &calls);
  sqlite3_limit(database, SQLITE_LIMIT_LENGTH, 100000);
  for (char *start = text, *end = text; *start != '\0';) {
    end += strcspn(end, ";");
    end += *end == ';';
    const char next = *end;
    *end = '\0';
    if (next == '\0' || sqlite3_complete(start)) {
      is_clean &= sqlite3_exec(database, start, NULL, NULL, NULL) == SQLITE_OK;
      start = end;
    }
    *end = next;
  }
  sqlite3_close(database);
  return is_clean;
}

#include "each_file.h"
