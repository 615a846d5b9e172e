#include <dlfcn.h>
#include <link.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>

#include "os.h"

const OsJavaFolder os_java_folders[] = {
    {NULL, "usr/lib/jvm"},
    {NULL, "usr/lib64/jvm"},
    {NULL, "usr/java"},
    {NULL, "opt/java"},
    {"HOME", ".sdkman/candidates/java"},
    {"HOME", ".jdks"},
    {NULL, NULL},
};

static char *host_locale;

static int is_jvm(struct dl_phdr_info *library, size_t size, void *context) {
    (void)size;
    (void)context;
    return library->dlpi_name && text_ends_with(library->dlpi_name, "/libjvm.so");
}

bool os_has_jvm(void) {
    return dl_iterate_phdr(is_jvm, NULL) != 0;
}

const char *os_jvm_hazard(void) {
    return NULL;
}

OsFunction os_load_jvm(const char *home) {
    void *jvm = dlopen(text_of("%s/lib/server/libjvm.so", home).chars, RTLD_NOW | RTLD_GLOBAL);
    return jvm ? (OsFunction)dlsym(jvm, "JNI_CreateJavaVM") : NULL;
}

void os_before_jvm(const char *home) {
    (void)home;
    /* Java takes the encoding of paths from this thread's locale, and sets the process's from the environment. */
    host_locale = strdup(setlocale(LC_ALL, NULL));
    locale_t utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", (locale_t)0);
    if (utf8) {
        uselocale(utf8);
    }
}

void os_after_jvm(void) {
    if (host_locale) {
        setlocale(LC_ALL, host_locale);
        free(host_locale);
        host_locale = NULL;
    }
}

bool os_suits_java(const char *path) {
    (void)path;
    return true;
}

Text os_jvm_path(const char *path) {
    return text_of("%s", path);
}
