#include "os.h"
#include "wide.h"

/* ProgramW6432 is the 64-bit folder even to a 32-bit host, for which ProgramFiles is the 32-bit one. */
#define VENDORS(variable) \
    {variable, "Eclipse Adoptium"}, {variable, "Java"}, {variable, "Microsoft"}, {variable, "Zulu"}, \
    {variable, "Amazon Corretto"}, {variable, "BellSoft"}, {variable, "RedHat"}, {variable, "OpenJDK"}

const OsJavaFolder os_java_folders[] = {
    VENDORS("ProgramW6432"),
    VENDORS("ProgramFiles"),
    {"LOCALAPPDATA", "Programs\\Eclipse Adoptium"},
    {"LOCALAPPDATA", "Programs\\Microsoft"},
    {"USERPROFILE", ".jdks"},
    {NULL, NULL},
};

static Wide host_dll_folder;

bool os_has_jvm(void) {
    return GetModuleHandleW(L"jvm.dll") != NULL;
}

static bool has_shadow_stacks(void) {
    /* Looked up by name, since Windows 7 lacks it. A Windows without shadow stacks refuses the question. */
    typedef BOOL(WINAPI * GetPolicy)(HANDLE, PROCESS_MITIGATION_POLICY, void *, SIZE_T);
    OsFunction get = (OsFunction)GetProcAddress(GetModuleHandleW(L"kernel32.dll"), "GetProcessMitigationPolicy");
    PROCESS_MITIGATION_USER_SHADOW_STACK_POLICY policy = {0};
    return get && ((GetPolicy)get)(GetCurrentProcess(), ProcessUserShadowStackPolicy, &policy, sizeof policy)
            && (policy.EnableUserShadowStack || policy.SetContextIpValidation);
}

const char *os_jvm_hazard(void) {
    /*
     * A starting JVM resumes from a fault at an address that is not on the shadow stack, for which Windows ends the
     * process. .NET turns shadow stacks on from version 9. Every .NET Core counts, so that a model does not behave
     * differently on a processor that has them.
     */
    if (has_shadow_stacks()) {
        return "has shadow stacks";
    }
    return GetModuleHandleW(L"coreclr.dll") ? "runs on .NET" : NULL;
}

OsFunction os_load_jvm(const char *home) {
    HMODULE jvm = LoadLibraryW(wide_of(text_of("%s\\bin\\server\\jvm.dll", home).chars).chars);
    if (!jvm) {
        jvm = LoadLibraryW(wide_of(text_of("%s\\bin\\client\\jvm.dll", home).chars).chars);
    }
    return jvm ? (OsFunction)GetProcAddress(jvm, "JNI_CreateJavaVM") : NULL;
}

void os_before_jvm(const char *home) {
    /* The JVM's own libraries find each other, and their C runtime, in its bin folder. */
    DWORD length = GetDllDirectoryW(TEXT_SIZE, host_dll_folder.chars);
    host_dll_folder.chars[length < TEXT_SIZE ? length : 0] = L'\0';
    SetDllDirectoryW(wide_of(text_of("%s\\bin", home).chars).chars);
}

void os_after_jvm(void) {
    SetDllDirectoryW(host_dll_folder.chars[0] ? host_dll_folder.chars : NULL);
}

bool os_suits_java(const char *path) {
    return wide_to_code_page(wide_of(path).chars).chars[0] != '\0';
}

Text os_jvm_path(const char *path) {
    return wide_to_code_page(wide_for_java(path).chars);
}
