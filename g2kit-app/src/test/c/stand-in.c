/*
 * Stands in for java.exe and powershell.exe in tools/check-cmd. It notes each start in the file STAND_IN_LOG, as its
 * path and its arguments in brackets.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <windows.h>

/* Java expands wildcards itself, so the test has to see what the launcher passed. */
int _dowildcard = 0;

static int status(const char *variable) {
    const char *value = getenv(variable);
    return value ? atoi(value) : 0;
}

int main(int count, char **arguments) {
    char self[MAX_PATH];
    GetModuleFileNameA(NULL, self, sizeof self);
    if (strstr(self, "powershell")) {
        return status("STAND_IN_STALE");
    }
    FILE *log = fopen(getenv("STAND_IN_LOG"), "ab");
    if (!log) {
        return 99;
    }
    fprintf(log, "%s ", self);
    for (int i = 1; i < count; i++) {
        fprintf(log, "[%s]", arguments[i]);
    }
    fprintf(log, "\n");
    fclose(log);
    if (count > 1 && strcmp(arguments[count - 1], "-version") == 0) {
        fprintf(stderr, "Property settings:\n    java.version = %s\n    java.version.date = 2001-01-01\n",
                getenv("STAND_IN_VERSION"));
        return 0;
    }
    return status("STAND_IN_STATUS");
}
