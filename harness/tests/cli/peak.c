/* Runs a command, and then writes its peak resident size in KiB to the file `peak`. A child of the
 * test process would inherit that process's peak. */
#define _DEFAULT_SOURCE
#include <stdio.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

int main(int count, char **words) {
    int status;
    struct rusage usage;
    pid_t child = count > 1 ? fork() : -1;
    if (child == 0) {
        execvp(words[1], words + 1);
        return 127;
    }
    FILE *file = fopen("peak", "w");
    if (child < 0 || !file || wait4(child, &status, 0, &usage) < 0) {
        return 126;
    }
    fprintf(file, "%ld", usage.ru_maxrss);
    return WIFEXITED(status) ? WEXITSTATUS(status) : 125;
}
