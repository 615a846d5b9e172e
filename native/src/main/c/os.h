/* What differs between Linux and Windows. Paths are UTF-8 on both. */
#ifndef OS_H
#define OS_H

#include <stdio.h>

#include "text.h"

#ifdef _WIN32
#define SLASH "\\"
#define PATH_SEPARATOR ";"
#define JAVA_PROGRAM "java.exe"
#else
#define SLASH "/"
#define PATH_SEPARATOR ":"
#define JAVA_PROGRAM "java"
#endif

/* Files and the environment */

/* Returns a copy to free, or NULL if the variable is not set. */
char *os_env(const char *name);
bool os_is_file(const char *path);
FILE *os_open_to_read(const char *path);

/* Opens the log, which is emptied first if it is longer than `limit` bytes. */
FILE *os_open_to_append(const char *path, long limit);

/* Calls `visit` with the name of each entry until it returns true, and returns whether it did. */
bool os_list(const char *folder, bool (*visit)(const char *name, void *context), void *context);
Text os_absolute(const char *path);

/* The absolute path, with symbolic links followed on Linux. */
Text os_resolved(const char *path);
Text os_library_path(void);
Text os_default_log(void);

/* Threads */

typedef struct OsSignal OsSignal;

void os_lock(void);
void os_unlock(void);
long os_process_id(void);

/* Starts a thread that nobody joins. The library then stays loaded, since the thread runs its code. */
bool os_start_thread(void (*run)(void *), void *argument);
_Noreturn void os_sleep_for_ever(void);

OsSignal *os_signal_new(void);
void os_signal_free(OsSignal *signal);
void os_signal_raise(OsSignal *signal);

/* Returns false if the time ran out. A negative time is no limit. */
bool os_signal_await(OsSignal *signal, long milliseconds);

/* A child process, with pipes to its standard input and output */

typedef struct OsChild OsChild;

/* `arguments` starts with the program and ends with NULL. Standard error goes to `errors`, if there is such a file. */
OsChild *os_child_start(const char *const *arguments, const char *folder, FILE *errors);
long os_child_id(const OsChild *child);

/* Each moves all the bytes, or returns false. */
bool os_child_write(OsChild *child, const void *bytes, size_t count);
bool os_child_read(OsChild *child, void *bytes, size_t count);
void os_child_kill(OsChild *child);
void os_child_free(OsChild *child);

/* Java */

/* Folders that hold Javas, each under the folder in an environment variable, or the root. The last has no folder. */
typedef struct {
    const char *variable;
    const char *folder;
} OsJavaFolder;

extern const OsJavaFolder os_java_folders[];

typedef void (*OsFunction)(void);

/* Whether the host has a JVM's library loaded already. */
bool os_has_jvm(void);

/* Returns why a JVM inside this host could kill it, to follow "the host", or NULL if no reason is known. */
const char *os_jvm_hazard(void);

/* Loads this Java's JVM and returns its JNI_CreateJavaVM, or NULL if it is not of the host's bitness. */
OsFunction os_load_jvm(const char *home);

/* Runs the start of a JVM with the process set up as that needs, and puts the host's settings back afterwards. */
void os_before_jvm(const char *home);
void os_after_jvm(void);

/* Whether Java can load its own libraries from this path: on Windows, only if the system's code page can spell it. */
bool os_suits_java(const char *path);

/* Returns a path in the encoding of JVM options, or empty text if it cannot be written so. */
Text os_jvm_path(const char *path);

#endif
